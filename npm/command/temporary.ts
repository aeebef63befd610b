// Saves the page in a temporary folder for the browser. The file must remain after the command exits, because the
// browser reads it later, and again on every reload.
import { createHash } from "node:crypto";
import { lstat, mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { snapFolder } from "./browser";
import { rethrowAsUserError } from "./user-error";

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

/**
 * Returns the path of the saved file. A page with no input always gets the same path, because a browser may keep a
 * separate storage for each path, and the user's last input is in that storage.
 */
export async function saveTemporary(page: string, hasNoInput: boolean): Promise<string> {
  const parent = (await snapFolder()) ?? tmpdir();
  const name = hasNoInput ? "index" : createHash("sha256").update(page).digest("hex").slice(0, 12);
  try {
    const folder = await privateFolder(parent);
    const path = join(folder, `${name}.html`);
    await writeFile(path, page, { mode: 0o600 });
    // A failure to remove old pages is ignored, because another run may be removing them at the same time.
    await removeOldPages(folder).catch(() => {});
    return path;
  } catch (error) {
    rethrowAsUserError(`cannot write in ${parent}`, error);
  }
}

async function privateFolder(parent: string) {
  // Windows has no user id, but there each user has their own temporary folder.
  const user = process.getuid?.();
  const folder = resolve(parent, `trucks-and-cities-${user ?? "pages"}`);
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch(() => {});
  const found = await lstat(folder).catch(() => undefined);
  const isPrivate = found?.isDirectory() && (user === undefined || (found.uid === user && (found.mode & 0o077) === 0));
  // In a shared /tmp, someone else may have created a folder of that name.
  return isPrivate ? folder : mkdtemp(`${folder}-`);
}

async function removeOldPages(folder: string) {
  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    if (name.endsWith(".html") && (await lstat(path)).mtimeMs < Date.now() - WEEK_MS) await rm(path);
  }
}
