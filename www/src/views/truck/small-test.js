// "Copy this truck as a test".
import { copy } from "../../clipboard.js";
import { button, byId, fill, html } from "../../dom.js";
import { open } from "../../input/documents.js";
import { askLoaded } from "../../state/solving.js";
import { state, watch } from "../../state/store.js";
import { say } from "../../words.js";

async function copyTest() {
  const test = await askLoaded((worker) => worker.smallTest(state.selected));
  if (!test) return;
  const outcome = (await copy(test.text)) ? "Copied." : "The browser refused the clipboard, so copy it from here.";
  const openIt = button("Open it here", () => open({ text: test.text, offered: true }), { class: "link" });
  fill(
    byId("small-test"),
    html(
      "p",
      {},
      say`${outcome} This test has only this truck and its cities, and its answer is ${test.answer}. ${openIt}`,
    ),
    html("pre", { tabindex: 0, role: "group", "aria-label": "The test" }, test.text),
  );
  byId("small-test").scrollIntoView({ block: "nearest" });
}

export function mountSmallTest() {
  byId("copy-test").onclick = copyTest;
  watch(["summary", "selected"], () => fill(byId("small-test")));
}
