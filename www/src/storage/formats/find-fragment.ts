// Finds the fragment (see fragment.ts) in a share link or an exported web page that the user gives as an input.
import { INPUT_ATTRIBUTE } from "./web-page";

const LINK = /^\s*[a-z]+:\S*?#(v\d+\.\S*)\s*$/i;
const PAGE_START = /^\s*<!doctype html/i;
const INPUT_ELEMENT = new RegExp(`<script type="text/plain" ${INPUT_ATTRIBUTE}="\\d+">([\\w.-]*)</script>`);

/** Whether a text is a share link, or begins like a web page. It is quick for an ordinary input of any size. */
export const mayHoldFragment = (start: string) => LINK.test(start) || PAGE_START.test(start);

export function findFragment(text: string): { fragment: string; holder: "link" | "file" } | undefined {
  const inLink = LINK.exec(text)?.[1];
  if (inLink) return { fragment: inLink, holder: "link" };
  const inPage = INPUT_ELEMENT.exec(text)?.[1];
  return inPage === undefined ? undefined : { fragment: inPage, holder: "file" };
}
