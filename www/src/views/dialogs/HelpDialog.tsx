// The help dialog. It states the problem, defines the page's terms, and lists the keyboard shortcuts.
import { PROBLEM_QUESTION, PROBLEM_RULES } from "../../text/problem";
import { Dialog } from "./Dialog";

/** Each entry is a row of the list. Text in square brackets is shown as a key. */
const SHORTCUT_ROWS = {
  "[?]": "Show this help.",
  "[I] [G] [T]": "Move to the input, to “Go to truck” or to “Try a tank”.",
  "[+] [−] [0]": "Zoom in, zoom out or show the whole road. You can also pinch, or turn the mouse wheel over the road.",
  "[B]": "Zoom to the open truck's binding leg.",
  "[Ctrl Z] [Ctrl Y]": "Undo or redo a change of the input.",
  "In the list of trucks": "[↑] [↓] [Page Up] [Page Down] [Home] [End] open a truck. [←] [→] move along the road.",
  "On the fuel chart": "[←] [→] [Home] [End] move along the route.",
  "In the lesson":
    "[→] [Page Down] [Space] go on. [←] [Page Up] go back. [B] shows the answer of an exercise. In the table, the arrows choose a cell.",
  "On a city":
    "[←] [→] move the city. Hold [Shift] to move it farther. [↑] [↓] choose another city. [Esc] cancels a drag.",
};

function formatKeys(text: string) {
  // After a split at the brackets, every second part is the name of a key.
  const parts = text.split(/[[\]]/);
  return parts.map((part, index) => (index % 2 === 1 ? <kbd>{part}</kbd> : part));
}

export const HelpDialog = () => (
  <Dialog heading="The problem, and the keys" focusHeading>
    <p>{`${PROBLEM_RULES} ${PROBLEM_QUESTION} This is problem 1101F on Codeforces.`}</p>
    <p>
      A <b>leg</b> is a drive without refuelling. A truck chooses its stops so that its longest leg is as short as
      possible. That leg is its <b>binding leg</b>, and its length is the truck's <b>reach</b>. The fuel for that leg is
      the truck's <b>need</b>. The largest need is the answer. With a smaller tank, a truck runs out of fuel and is{" "}
      <b>stranded</b>.
    </p>
    <dl class="labelled-rows">
      {Object.entries(SHORTCUT_ROWS).map(([keys, description]) => [
        <dt>{formatKeys(keys)}</dt>,
        <dd>{formatKeys(description)}</dd>,
      ])}
    </dl>
  </Dialog>
);
