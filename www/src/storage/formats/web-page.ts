// Builds an exported web page, which is a copy of the page's own HTML with an input inside. The page's Export dialog
// and the npm package's command both use this. docs/stored-formats.md describes the format.

/**
 * The version of the format. It is written for other programs: an exported file always contains a page that can read
 * it.
 */
const VERSION = 1;

/** This attribute marks the element that holds the input. Its value is the version. */
export const INPUT_ATTRIBUTE = "data-trucks-input";

/**
 * Adds a fragment (see fragment.ts) to the HTML of the page. A fragment has only letters, digits and `._-`, so it needs
 * no escaping, and the user's text cannot be taken for markup.
 */
export function embedInput(page: string, fragment: string): string {
  const bodyEnd = page.lastIndexOf("</body>");
  const inputElement = `<script type="text/plain" ${INPUT_ATTRIBUTE}="${VERSION}">${fragment}</script>`;
  return page.slice(0, bodyEnd) + inputElement + page.slice(bodyEnd);
}
