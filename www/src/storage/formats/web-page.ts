// Builds an exported web page, which is a copy of the page's own HTML with an input inside. The page's Export dialog
// and the npm package's command both use this. docs/stored-formats.md describes the format.

/**
 * The version of the format. It is written for other programs: an exported file always contains a page that can read
 * it.
 */
const VERSION = 1;

/** This attribute marks the element that holds the input. Its value is the version. */
export const INPUT_ATTRIBUTE = "data-trucks-input";

/** This attribute marks the element that holds the preview, which is what a viewer that runs no script shows. */
export const PREVIEW_ATTRIBUTE = "data-trucks-preview";

/**
 * Adds a fragment (see fragment.ts) to the HTML of the page. A fragment has only letters, digits and `._-`, so it needs
 * no escaping, and the user's text cannot be taken for markup. The preview comes first, so that a viewer can show it
 * before it has read a large input.
 */
export function embedInput(page: string, fragment: string, previewHtml?: string): string {
  const bodyEnd = page.lastIndexOf("</body>");
  const previewElement = previewHtml ? `<div class="fallback" ${PREVIEW_ATTRIBUTE}>${previewHtml}</div>` : "";
  const inputElement = `<script type="text/plain" ${INPUT_ATTRIBUTE}="${VERSION}">${fragment}</script>`;
  return page.slice(0, bodyEnd) + previewElement + inputElement + page.slice(bodyEnd);
}
