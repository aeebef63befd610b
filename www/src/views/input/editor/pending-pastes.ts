// A paste in the editor waits until the worker has said whether it is a complete test, which replaces the whole text, or
// only a piece to insert. The user may type meanwhile, so this module keeps track of where each piece must go.
import { EditorView } from "@codemirror/view";

const pendingRanges = new Set<{ from: number; to: number }>();

/** Returns a function that replaces what is selected now with `text`, whatever is typed before it is called. */
export function prepareInsert(view: EditorView, text: string) {
  const { from, to } = view.state.selection.main;
  const range = { from, to };
  pendingRanges.add(range);
  return () => {
    if (!pendingRanges.delete(range)) return;
    const changes = view.state.changes({ ...range, insert: text });
    const selection = { anchor: changes.mapPos(view.state.selection.main.to, 1) };
    view.dispatch({ changes, selection, userEvent: "input.paste", scrollIntoView: true });
  };
}

/** The editor calls this when it loads a different test, in which the positions mean nothing. */
export const cancelPendingPastes = () => pendingRanges.clear();

/** The extension that moves the positions when the text changes. */
export const trackPendingPastes = EditorView.updateListener.of(({ changes, transactions }) => {
  // Text that is typed meanwhile goes after a waiting paste, and an earlier paste goes before it.
  const side = transactions.some((transaction) => transaction.isUserEvent("input.paste")) ? 1 : -1;
  for (const range of pendingRanges) {
    range.from = changes.mapPos(range.from, side);
    range.to = changes.mapPos(range.to, side);
  }
});
