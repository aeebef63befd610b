// Share links: making one, opening one, and keeping the address bar true.

import { closeLesson, isLessonOpen, lessonPosition } from "../../lesson/state";
import type { FragmentError } from "../../storage/formats/fragment";
import { MAX_INPUT_BYTES } from "../../storage/formats/limit";
import type { ViewState } from "../../storage/formats/view-state";
import { copyText } from "../../util/clipboard";
import { linkFragment, source } from "../input/current";
import { openInput } from "../input/history";
import { showMessage } from "../message";
import { triedTank } from "../picture/trial";
import { selectedTruck } from "../picture/truck";
import { callWorker } from "../solver/client";
import { callWithSource } from "../solver/files";
import { stopWithMessage } from "../solver/solving";

/** Compressed bytes: about 32,000 characters, which browsers and most chats still carry whole. */
const LONGEST_LINK = 24_000;

/** A file, this computer, or a private network. */
const NEARBY =
  /^$|(^|\.)(localhost|local)$|^\[(::1?\]|f[cde])|^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$/;

/** The input and what is shown of it, as text. It is empty if they are too large, or cannot be read. */
export function makeFragment(most?: number) {
  const shown: ViewState = {
    truck: selectedTruck.value || undefined,
    tank: triedTank.value,
    lesson: isLessonOpen.value ? lessonPosition.value : undefined,
  };
  return callWithSource(source.value, (worker, sent) => worker.pack(sent, shown, most));
}

export async function share() {
  const fragment = await makeFragment(LONGEST_LINK);
  if (fragment === undefined) return;
  if (!fragment)
    return showMessage("This input is too large for a link. Send it as a file instead.", ["page", "input"]);
  linkFragment.value = fragment;
  const where = (await copyText(location.href))
    ? "The link is on your clipboard and in the address bar."
    : "The link is in the address bar: copy it from there.";
  if (location.protocol === "file:" || NEARBY.test(location.hostname))
    return showMessage(`${where} But this page is on your computer or network, so send others a web page instead.`, [
      "page",
    ]);
  // The lesson covers Export.
  showMessage(where, isLessonOpen.value ? ["page"] : []);
}

const faultOf = (what: string, fault: FragmentError) =>
  ({
    damaged: `This ${what} is damaged: part of it may have been lost in copying. Ask for it again.`,
    newer: `This ${what} was made by a newer version of the page. Open it there.`,
    tooLarge: `This ${what} is too large to open: its input is over our limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB.`,
  })[fault];

/** It is first told whether the input will open. */
type Prepare = (opens: boolean) => unknown;

/** Opens the link in the address bar or, given a fragment, the input that an exported page carries. */
export async function openShared(prepare?: Prepare, carried?: string) {
  const address = location.hash.slice(1);
  const shared = await callWorker((worker) => worker.unpack(carried ?? address));
  if (!shared || address !== location.hash.slice(1)) return;
  const { fault, recipe, input = "", ...shown } = shared;
  const isCarried = carried !== undefined;
  await prepare?.(!fault);
  const content = recipe ? { recipe } : { file: new Blob([input]) };
  if (!fault) return openInput({ ...content, isExample: true, isEmbedded: isCarried }, shown, address || undefined);
  closeLesson();
  stopWithMessage(`${faultOf(isCarried ? "file" : "link", fault)} Your own input is kept.`);
  linkFragment.value = address || undefined;
}

addEventListener("hashchange", () => {
  if (location.hash.length > 1) openShared();
  else linkFragment.value = undefined;
});

linkFragment.subscribe((fragment) => {
  const [page] = location.href.split("#");
  const address = fragment ? `${page}#${fragment}` : page;
  // Even to the same address, a browser does all the work of a navigation.
  if (address !== location.href) history.replaceState(null, "", address);
});
