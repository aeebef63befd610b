// What the page opens with: a link, else the saved input, else the sample.
import { open, putBehind } from "../input/documents.js";
import { SAMPLE } from "../input/examples.js";
import { state } from "../state/store.js";
import { announce } from "../views/message.js";
import { loadSaved } from "./saved.js";
import { openLink } from "./share.js";

export async function start() {
  const blank = state.source;
  const { input, before, lost } = await loadSaved();
  if (before) await putBehind(before);
  // The user was quicker than the storage.
  if (state.source !== blank) return;
  const openSaved = () => open(input ?? { text: SAMPLE, offered: true });
  if (location.hash.length > 1) return openLink(openSaved, async () => input && putBehind(input));
  await openSaved();
  if (lost) announce("The last input could not be kept through the reload, so this is the sample.");
}
