// The input's editor, which wraps CodeMirror. Undo first goes back through the edits of the current input, and then to the
// previous input.
import { isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { EditorState, type Text, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { computed, signal } from "@preact/signals";
import type { Edit, ErrorLocation } from "../../../../pkg/trucks.js";
import type { Draft } from "../../../state/current/draft";
import { draft, isPartial } from "../../../state/current/open-input";
import { hasNextInput, hasPreviousInput, openNextInput, openPreviousInput } from "../../../state/input/history";
import { createEditorState } from "./editor-state";
import { type ErrorRange, findError, markError } from "./error-marks";

/** Identifies one drag, or the typing of one number. All of its edits are undone together. */
export type Gesture = symbol;

export class TextEditor {
  readonly view: EditorView;
  private shownDraft?: Draft;
  private latestEdit?: { gesture: Gesture; doc: Text };
  /** CodeMirror's state for each earlier draft, so that a draft comes back with its own history of edits. */
  private readonly earlierStates = new WeakMap<Draft, EditorState>();
  /** CodeMirror's state after the latest change of the text. */
  private readonly latestState = signal(EditorState.create());

  readonly canUndo = computed(() => hasPreviousInput.value || undoDepth(this.latestState.value) > 0);
  readonly canRedo = computed(() => hasNextInput.value || redoDepth(this.latestState.value) > 0);

  constructor(parent: Element) {
    this.view = new EditorView({ parent });
    this.showDraft(draft.peek() ?? { text: "", partial: true });
  }

  /** An input that is still being read has no draft. The previous text then stays, and cannot be edited. */
  showDraft(next?: Draft) {
    if (!next || next === this.shownDraft) return;
    if (this.shownDraft) this.earlierStates.set(this.shownDraft, this.view.state);
    this.shownDraft = next;
    const trackState = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) this.latestState.value = state;
    });
    const moveCursorToEnd = () => this.view.dispatch({ selection: { anchor: this.view.state.doc.length } });
    this.view.setState(this.earlierStates.get(next) ?? createEditorState(next, trackState, moveCursorToEnd));
    this.latestState.value = this.view.state;
    // Scrolling now would make the browser lay the page out twice: before and after this input is drawn.
    requestAnimationFrame(() => this.view.scrollDOM.scrollTo(0, 0));
  }

  /** Whether the text is as this gesture has left it. */
  private endsWith(gesture: Gesture) {
    return this.latestEdit?.gesture === gesture && this.latestEdit.doc === this.view.state.doc;
  }

  /** The edits of one gesture are undone together, however long it takes, because they all get the same time. */
  applyEdits(changes: Edit[], gesture: Gesture = Symbol()) {
    if (changes.length === 0 || this.shownDraft !== draft.peek()) return;
    const annotations = [Transaction.time.of(0), ...(this.endsWith(gesture) ? [] : [isolateHistory.of("before")])];
    this.view.dispatch({ changes, annotations });
    this.latestEdit = { gesture, doc: this.view.state.doc };
  }

  takeBack(gesture: Gesture) {
    if (this.endsWith(gesture)) undo(this.view);
  }

  findError(location: ErrorLocation) {
    return findError(this.view.state, location, isPartial.value);
  }

  /** Without a location, this removes the mark. */
  markError(location?: ErrorLocation) {
    markError(this.view, location && this.findError(location));
  }

  select({ from, to }: ErrorRange) {
    const scroll = EditorView.scrollIntoView(from, { y: "center" });
    this.view.dispatch({ selection: { anchor: from, head: to }, effects: scroll });
    this.view.focus();
  }

  undo() {
    const hasUndoneEdit = this.shownDraft === draft.peek() && undo(this.view);
    if (!hasUndoneEdit) openPreviousInput();
  }

  redo() {
    const hasRedoneEdit = this.shownDraft === draft.peek() && redo(this.view);
    if (!hasRedoneEdit) openNextInput();
  }
}
