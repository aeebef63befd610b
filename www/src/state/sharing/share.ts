// Share links: making one, opening one, and keeping the address bar true.

import { closeLesson, isLearning, place } from "../../lesson/state";
import type { Fault } from "../../storage/formats/fragment";
import { LARGEST_INPUT } from "../../storage/formats/limit";
import type { Shown } from "../../storage/formats/view-state";
import { copy } from "../../util/clipboard";
import { link, source } from "../input/current";
import { open } from "../input/history";
import { tell } from "../message";
import { tried } from "../picture/trial";
import { selected } from "../picture/truck";
import { ask } from "../solver/client";
import { askAbout } from "../solver/files";
import { halt } from "../solver/solving";

/** Compressed bytes: about 32,000 characters, which browsers and most chats still carry whole. */
const LONGEST_LINK = 24_000;

/** A file, this computer, or a private network. */
const NEARBY =
  /^$|(^|\.)(localhost|local)$|^\[(::1?\]|f[cde])|^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$/;

/** The input and what is shown of it, as text. It is empty if they are too large, or cannot be read. */
export function pack(most?: number) {
  const shown: Shown = {
    truck: selected.value || undefined,
    tank: tried.value,
    lesson: isLearning.value ? place.value : undefined,
  };
  return askAbout(source.value, (worker, sent) => worker.pack(sent, shown, most));
}

export async function share() {
  const fragment = await pack(LONGEST_LINK);
  if (fragment === undefined) return;
  if (!fragment) return tell("This input is too large for a link. Send it as a file instead.", ["page", "input"]);
  link.value = fragment;
  const where = (await copy(location.href))
    ? "The link is on your clipboard and in the address bar."
    : "The link is in the address bar: copy it from there.";
  if (location.protocol === "file:" || NEARBY.test(location.hostname))
    return tell(`${where} But this page is on your computer or network, so send others a web page instead.`, ["page"]);
  // The lesson covers Export.
  tell(where, isLearning.value ? ["page"] : []);
}

const faultOf = (what: string, fault: Fault) =>
  ({
    damaged: `This ${what} is damaged: part of it may have been lost in copying. Ask for it again.`,
    newer: `This ${what} was made by a newer version of the page. Open it there.`,
    tooLarge: `This ${what} is too large to open: its input is over our limit of ${LARGEST_INPUT / 2 ** 20} MiB.`,
  })[fault];

/** It is first told whether the input will open. */
type Prepare = (opens: boolean) => unknown;

/** Opens the link in the address bar or, given a fragment, the input that an exported page carries. */
export async function openShared(prepare?: Prepare, carried?: string) {
  const address = location.hash.slice(1);
  const shared = await ask((worker) => worker.unpack(carried ?? address));
  if (!shared || address !== location.hash.slice(1)) return;
  const { fault, recipe, input = "", ...shown } = shared;
  const isCarried = carried !== undefined;
  await prepare?.(!fault);
  const content = recipe ? { recipe } : { file: new Blob([input]) };
  if (!fault) return open({ ...content, offered: true, isCarried }, shown, address || undefined);
  closeLesson();
  halt(`${faultOf(isCarried ? "file" : "link", fault)} Your own input is kept.`);
  link.value = address || undefined;
}

addEventListener("hashchange", () => {
  if (location.hash.length > 1) openShared();
  else link.value = undefined;
});

link.subscribe((fragment) => {
  const [page] = location.href.split("#");
  const address = fragment ? `${page}#${fragment}` : page;
  // Even to the same address, a browser does all the work of a navigation.
  if (address !== location.href) history.replaceState(null, "", address);
});
