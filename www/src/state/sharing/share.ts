// Share links: making one, opening one, and keeping the address bar in step with the input. A link holds the input in its
// fragment, which is the part after the "#".
import type { FragmentError } from "../../storage/formats/fragment";
import { MAX_INPUT_BYTES } from "../../storage/formats/limit";
import type { ViewState } from "../../storage/formats/view-state";
import { copyText } from "../../util/clipboard";
import { linkFragment, source } from "../input/current";
import { openInput } from "../input/history";
import { lessonInHistory } from "../lesson-history";
import { closeLesson, isLessonOpen, lessonPosition } from "../lesson-position";
import { type SaveButton, showMessage, showTextToCopy } from "../message";
import { triedTank } from "../picture/trial";
import { selectedTruck } from "../picture/truck";
import { callWorker } from "../solver/client";
import { callWithSource } from "../solver/files";
import { stopWithMessage } from "../solver/solving";

/** In compressed bytes. That makes a link of about 32,000 characters, which browsers and most chats still keep whole. */
const MAX_LINK_BYTES = 24_000;

/** Matches the host names that other people cannot reach: none, this computer, or an address in a private network. */
const PRIVATE_HOST =
  /^$|(^|\.)(localhost|local)$|^\[(::1?\]|f[cde])|^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$/;

const fragmentInAddress = () => location.hash.slice(1);

/**
 * Encodes the input and the view of it as a fragment. The result is "" if the input is too large or cannot be read, and
 * undefined if the input changes in the meantime.
 */
export function makeFragment(maxBytes?: number) {
  const view: ViewState = {
    truck: selectedTruck.value || undefined,
    tank: triedTank.value,
    lesson: isLessonOpen.value ? lessonPosition.value : undefined,
  };
  return callWithSource(source.value, (worker, input) => worker.toFragment(input, view, maxBytes));
}

export async function share() {
  const fragment = await makeFragment(MAX_LINK_BYTES);
  if (fragment === undefined) return;
  if (!fragment)
    return showMessage("This input is too large for a link. Send it as a file instead.", ["page", "input"]);
  linkFragment.value = fragment;
  const link = location.href;
  const isCopied = await copyText(link);
  // The input has changed while the browser was deciding, so the link is out of date.
  if (linkFragment.value !== fragment) return;

  const isPrivate = location.protocol === "file:" || PRIVATE_HOST.test(location.hostname);
  const advice = isPrivate ? " This page is on your computer or network, so send others a web page instead." : "";
  // The lesson covers the Export button, so in the lesson the message offers to save the page.
  const offers: SaveButton[] = isPrivate || isLessonOpen.value ? ["page"] : [];
  if (!isCopied)
    return showTextToCopy(
      `The browser did not let the page copy the link, so copy it from here.${advice}`,
      link,
      offers,
    );

  // In a frame, the address bar shows the address of the page around the frame.
  const isInFrame = window.parent !== window;
  const where = isInFrame ? "The link is on your clipboard." : "The link is on your clipboard and in the address bar.";
  showMessage(where + advice, offers);
}

const describeError = (what: "file" | "link", error: FragmentError) =>
  ({
    damaged: `This ${what} is damaged. Part of it may have been lost in copying. Ask for it again.`,
    newer: `This ${what} was made by a newer version of the page. Open it there.`,
    tooLarge: `This ${what} is too large to open. Its input is over our limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB.`,
  })[error];

type OpenOptions = {
  /** The fragment inside an exported page. Without it, the fragment in the address bar is opened. */
  embeddedInput?: string;
  /** Runs when the fragment has been decoded, before its input is opened. */
  beforeOpening?: () => Promise<void>;
  /** Runs instead if the fragment cannot be decoded, before the error is shown. */
  beforeError?: () => Promise<void>;
};

/** Opens the input that a link or an exported page holds. */
export async function openShared({ embeddedInput, beforeOpening, beforeError }: OpenOptions = {}) {
  const fragment = fragmentInAddress();
  const decoded = await callWorker((worker) => worker.fromFragment(embeddedInput ?? fragment));
  if (!decoded || fragment !== fragmentInAddress()) return;
  const { fault, recipe, input = "", ...view } = decoded;
  const isEmbedded = embeddedInput !== undefined;
  if (fault) {
    await beforeError?.();
    closeLesson();
    stopWithMessage(`${describeError(isEmbedded ? "file" : "link", fault)} Your own input is kept.`);
    linkFragment.value = fragment || undefined;
    return;
  }
  await beforeOpening?.();
  const content = recipe ? { recipe } : { file: new Blob([input]) };
  await openInput(
    { ...content, isExample: true, isEmbedded },
    { ...view, ...lessonInHistory() },
    fragment || undefined,
  );
}

/** Handles a change of the address by the user, such as pasting a link into the address bar. */
export function handleAddressChange() {
  // Back and Forward in the lesson may change the address, but it has been put right by now.
  if (fragmentInAddress() === linkFragment.value) return;
  if (fragmentInAddress()) openShared();
  else linkFragment.value = undefined;
}

/** An effect: it puts the link in the address bar, and removes it when the input changes. */
export function updateAddressBar() {
  const [page] = location.href.split("#");
  const address = linkFragment.value ? `${page}#${linkFragment.value}` : page;
  if (address !== location.href) history.replaceState(history.state, "", address);
}
