// Share links: making one, opening one, and keeping the address bar true.
import { copy } from "../clipboard.js";
import { button, byId, html } from "../dom.js";
import { saveInput } from "../export/files.js";
import { open } from "../input/documents.js";
import { ask } from "../solver/client.js";
import { halt } from "../state/solving.js";
import { state, update, watch } from "../state/store.js";
import { announce } from "../views/message.js";

async function share() {
  const { source, selected, tried } = state;
  const link = await ask((worker) => worker.pack(source, { truck: selected || undefined, tank: tried }));
  if (link === undefined) return;
  if (link === null) {
    return announce(
      "This input is too large for a link. Send it as a file instead.",
      button("Save the file", saveInput),
    );
  }
  update({ link });
  const copied = await copy(location.href);
  const local = location.protocol === "file:" || location.hostname === "localhost";
  announce(
    copied
      ? "The link is on your clipboard and in the address bar."
      : "The link is in the address bar: copy it from there.",
    local &&
      html("span", {}, "This page is on your computer, so others need their own copy to put the part from # on."),
  );
}

/**
 * Opens the link in the address bar.
 * @param {() => Promise<unknown>} otherwise What to do first if it does not open.
 * @param {() => Promise<unknown>} before What to do first if it does.
 */
export async function openLink(otherwise = async () => {}, before = async () => {}) {
  const link = location.hash.slice(1);
  const shared = await ask((worker) => worker.unpack(link));
  if (!shared || link !== location.hash.slice(1)) return;
  if (shared.fault) {
    await otherwise();
    halt(`${shared.fault} Your own input is kept.`);
    return update({ link });
  }
  await before();
  const { recipe, input, truck, tank } = shared;
  await open(
    { ...(recipe ? { recipe } : { file: new Blob([input ?? ""]) }), offered: true },
    { link, selected: truck, tried: tank },
  );
}

export function mountShare() {
  byId("share").onclick = share;
  addEventListener("hashchange", () => (location.hash.length > 1 ? openLink() : update({ link: undefined })));
  watch(["link"], () => history.replaceState(null, "", state.link ? `#${state.link}` : location.href.split("#")[0]));
}
