// Share links: making one, opening one, and keeping the address bar in step with the input. A link holds the input in its
// fragment, which is the part after the "#".
import { withoutDefaults } from "../../storage/formats/view-state";
import { copyLaterText } from "../../util/clipboard";
import { current, source } from "../current/shown-input";
import { finishGesture, openInput } from "../input/history";
import { type Decoded, decodeFragment } from "../input/read-source";
import { stopWithMessage } from "../input/solving";
import { type SaveButton, showMessage } from "../message";
import { closeLesson, isLessonOpen } from "../picture/lesson-position";
import { triedTank } from "../picture/trial";
import { callWithSource } from "../solver/files";
import { lessonInHistory } from "./lesson-history";

/** In compressed bytes. That makes a link of about 32,000 characters, which browsers and most chats still keep whole. */
const MAX_LINK_BYTES = 24_000;

/** Matches the host names that other people cannot reach: none, this computer, or an address in a private network. */
const PRIVATE_HOST =
  /^$|(^|\.)(localhost|local)$|^\[(::1?\]|f[cde])|^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$/;

export const fragmentInAddress = () => location.hash.slice(1);

function addressWith(fragment?: string) {
  const [page] = location.href.split("#");
  return fragment ? `${page}#${fragment}` : page;
}

/**
 * Encodes the input and the view of it as a fragment. The result is "" if the input is too large or cannot be read, and
 * undefined if the input changes in the meantime.
 */
export function makeFragment(maxBytes?: number) {
  const { view } = current.value;
  const { isEdited } = source.value;
  const { tank, lesson, isLessonOpen } = view.value;
  // The tried tank is written out, because it may come from an answer file, which a link does not hold.
  const stored = withoutDefaults({
    ...view.value,
    tank: triedTank.value ?? tank,
    lesson: isLessonOpen ? lesson : undefined,
  });
  return callWithSource(source.value, (worker, input) => worker.toFragment(input, { ...stored, isEdited }, maxBytes));
}

export async function share() {
  finishGesture();
  const input = current.value;
  const sharedView = input.view.value;
  const encoding = makeFragment(MAX_LINK_BYTES);
  const copying = copyLaterText(encoding.then((fragment) => fragment && addressWith(fragment)));
  const fragment = await encoding;
  if (fragment === undefined) return;
  if (!fragment)
    return showMessage("This input is too large for a link. Send it as a file instead.", ["page", "input"]);
  if (input.view.value === sharedView) input.link.value = fragment;
  const link = addressWith(fragment);
  const isCopied = await copying;
  // The input has changed while the browser was deciding, so the link is out of date.
  if (input !== current.value) return;

  const isPrivate = location.protocol === "file:" || PRIVATE_HOST.test(location.hostname);
  const advice = isPrivate ? " This page is on your computer or network, so send others a web page instead." : "";
  // The lesson covers the Export button, so in the lesson the message offers to save the page.
  const offers: SaveButton[] = isPrivate || isLessonOpen.value ? ["page"] : [];
  const refusal = "The browser did not let the page copy the link, so copy it from here.";
  if (!isCopied) return showMessage(refusal + advice, offers, link);

  // In a frame, the address bar shows the address of the page around the frame.
  const isInFrame = window.parent !== window;
  const where = isInFrame ? "The link is on your clipboard." : "The link is on your clipboard and in the address bar.";
  showMessage(where + advice, offers);
}

/** Opens the input of a `link`, or of this exported page. If that could not be decoded, the current input stays. */
export async function openDecoded(decoded: Decoded, link?: string) {
  if ("source" in decoded) {
    const given = { ...decoded.source, isEmbedded: link === undefined };
    return openInput(given, { ...decoded.view, ...lessonInHistory() }, { link });
  }
  closeLesson();
  stopWithMessage(`${decoded.error} Your own input is kept.`);
  current.value.link.value = link;
}

/** Handles a change of the address by the user, such as pasting a link into the address bar. */
export async function handleAddressChange() {
  const link = fragmentInAddress();
  // Back and Forward in the lesson may change the address, but it has been put right by now.
  if (link === current.value.link.value) return;
  if (!link) current.value.link.value = undefined;
  const decoded = link && (await decodeFragment(link, "link"));
  if (decoded && link === fragmentInAddress()) await openDecoded(decoded, link);
}

/** An effect: it puts the link in the address bar, and removes it when the input or its view changes. */
export function updateAddressBar() {
  const address = addressWith(current.value.link.value);
  if (address !== location.href) history.replaceState(history.state, "", address);
}
