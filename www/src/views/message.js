// A line under the masthead that says what came of an action.
/** @import { Child } from "../dom.js" */
import { button, byId, fill, html } from "../dom.js";
import { watch } from "../state/store.js";

const dismiss = () => fill(byId("message"));

/** @type {(words: string, ...more: Child[]) => void} */
export function announce(words, ...more) {
  fill(byId("message"), html("span", {}, words), ...more, button("×", dismiss, { "aria-label": "Dismiss" }));
}

export const mountMessage = () => watch(["source"], dismiss);
