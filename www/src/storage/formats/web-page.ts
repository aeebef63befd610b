// The exported web page: the page itself, with an input inside. docs/stored-formats.md has the format.

/** The file holds the page that reads it, so this is for other programs. */
const VERSION = 1;

/** The attribute that marks the element with the input, and gives the version. */
export const INPUT_ATTRIBUTE = "data-trucks-input";

/** A fragment is only letters, digits and `._-`, so nothing of the user's text can be taken for markup. */
export function embedInput(page: string, fragment: string): string {
  const end = page.lastIndexOf("</body>");
  const carrier = `<script type="text/plain" ${INPUT_ATTRIBUTE}="${VERSION}">${fragment}</script>`;
  return page.slice(0, end) + carrier + page.slice(end);
}
