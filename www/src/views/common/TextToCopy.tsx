// Shows a text that the browser did not let the page copy. The text is selected, so that the user can copy it at once.
import { useEffect, useRef } from "preact/hooks";
import "./text-to-copy.css";

/** A longer text scrolls inside its field. */
const MAX_ROWS = 6;

/** The text is selected when the view is mounted. Give the view a new `key` to select it again. */
export function TextToCopy({ text }: { text: string }) {
  const field = useRef<HTMLTextAreaElement>(null);
  // This runs after the paint, because the click that led here may still move the focus, as it does in the lesson.
  useEffect(() => {
    field.current?.focus();
    // A backward selection keeps the start of a long text in view.
    field.current?.setSelectionRange(0, text.length, "backward");
    field.current?.scrollTo(0, 0);
  }, [text]);
  const rows = Math.min(text.split("\n").length, MAX_ROWS);
  return (
    <textarea
      class="text-to-copy"
      aria-label="Text to copy"
      translate={false}
      readOnly
      rows={rows}
      value={text}
      ref={field}
    />
  );
}
