// Gives the lesson's C++ programs their syntax colours at build time, so that the page does not carry a parser.
import { readFileSync } from "node:fs";
import { parser } from "@lezer/cpp";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";

/** The kinds of token that have a colour. Each is a class in lesson/views/code.css. */
const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.processingInstruction], class: "keyword" },
  { tag: tags.typeName, class: "type" },
  { tag: [tags.literal, tags.escape], class: "literal" },
  { tag: tags.comment, class: "comment" },
]);

/**
 * Returns the tokens of each line, without the line's indentation.
 * @param {string} program
 */
function tokensByLine(program) {
  /** @type {{ text: string, kind?: string }[][]} */
  const lines = [[]];
  /** @type {(text: string, kind: string) => void} */
  const addToken = (text, kind) => {
    const line = lines[lines.length - 1];
    const shown = line.length === 0 ? text.trimStart() : text;
    if (shown) line.push({ text: shown, kind: kind || undefined });
  };
  highlightCode(program, parser.parse(program), highlighter, addToken, () => lines.push([]));
  return lines;
}

/**
 * Imports `file.cpp?highlight` as a `HighlightedProgram` (see lesson/programs/excerpts.ts).
 * @returns {import("vite").Plugin}
 */
export const highlightCpp = () => ({
  name: "highlight-cpp",
  enforce: "pre",
  load(id) {
    if (!id.endsWith(".cpp?highlight")) return;
    const path = id.replace("?highlight", "");
    this.addWatchFile(path);
    const program = readFileSync(path, "utf8");
    return `export default ${JSON.stringify({ program, tokens: tokensByLine(program) })}`;
  },
});
