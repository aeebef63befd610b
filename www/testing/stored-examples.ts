// What each released version stored. The files never change: a new version adds one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";

const FOLDER = join(import.meta.dirname, "../../tests/data");
const readJson = (path: string) => JSON.parse(readFileSync(join(FOLDER, path), "utf8"));

/** Each has a `link`, or what was `saved`, and what the page must show for it. */
export const STORED_EXAMPLES = readdirSync(join(FOLDER, "stored")).flatMap((file) =>
  readJson(`stored/${file}`).map((example: object) => ({ file, ...example })),
);

export const STORED_WEB_PAGES = readJson("stored-web-pages.json");

/** Makes a link's fragment as docs/stored-formats.md describes it, with none of the page's code. */
export const fragmentOf = (payload: string | Buffer, version = 1) =>
  `v${version}.${deflateSync(payload).toString("base64url")}`;
