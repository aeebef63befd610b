// Opens a file in the user's browser.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import open from "open";

/**
 * The system's opener, such as xdg-open, exits at once if it finds no browser. Otherwise it may run for as long as the
 * browser does, so the command waits only this long for it to fail.
 */
const OPENER_TIMEOUT_MS = 1000;
const QUERY_TIMEOUT_MS = 5000;

/** Returns false if opening the browser is known to have failed. */
export async function openInBrowser(path: string): Promise<boolean> {
  const opener = await open(path).catch(() => undefined);
  if (!opener) return false;
  if (opener.exitCode === null) {
    opener.ref();
    await once(opener, "exit", { signal: AbortSignal.timeout(OPENER_TIMEOUT_MS) }).catch(() => {});
    opener.unref();
  }
  return !opener.exitCode;
}

/**
 * Returns a folder that the default browser can read, if that browser is a snap package, as on Ubuntu. A snap can read
 * neither /tmp nor the hidden folders in the user's home.
 */
export async function snapFolder(): Promise<string | undefined> {
  const snaps = join(homedir(), "snap");
  if (!existsSync(snaps)) return;
  const query = promisify(execFile)("xdg-mime", ["query", "default", "text/html"], { timeout: QUERY_TIMEOUT_MS });
  const launcher = (await query.catch(() => undefined))?.stdout ?? "";
  // A snap's launcher is named SNAP_APP.desktop.
  const snap = /^([a-z0-9-]+)_/.exec(launcher)?.[1];
  const folder = snap && join(snaps, snap, "common");
  return folder && existsSync(folder) ? folder : undefined;
}
