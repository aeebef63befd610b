// Finds the fragment (see fragment.ts) in a share link or an exported web page that the user gives as an input.
import { INPUT_ATTRIBUTE } from "./web-page";

/** A link may stand in a sentence, so it ends at the first character that a fragment cannot have. */
const LINK = /(?<=\S)#(v\d+\.[\w-]*)/;
/** A link is looked for only in this many characters at the start of a text. */
const SEARCHED_LENGTH = 10_000;
const PAGE_START = /^\s*<!doctype html/i;
const INPUT_ELEMENT = new RegExp(`<script type="text/plain" ${INPUT_ATTRIBUTE}="\\d+">([\\w.-]*)</script>`);

/** Whether a text has a share link, or begins like a web page. It is quick for an ordinary input of any size. */
export const mayHoldFragment = (start: string) => LINK.test(start.slice(0, SEARCHED_LENGTH)) || PAGE_START.test(start);

export function findFragment(text: string): { fragment: string; holder: "link" | "file" } | undefined {
  const holder = PAGE_START.test(text) ? "file" : "link";
  const fragment = (holder === "file" ? INPUT_ELEMENT : LINK).exec(text)?.[1];
  return fragment === undefined ? undefined : { fragment, holder };
}
