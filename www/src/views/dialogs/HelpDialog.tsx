// The help dialog. It states the problem, defines the page's terms, and lists the keyboard shortcuts.
import { CloseButton, Dialog } from "./Dialog";

/** Each entry is a row of the list. Text in square brackets is shown as a key. */
const SHORTCUT_ROWS = {
  "[?]": "This help",
  "[I] [G] [T]": "The input, Go to truck, Try a tank",
  "[+] [−] [0]": "Zoom in, out, or fit; also the wheel over the road, or a pinch",
  "[B]": "Zoom to the open truck's binding leg; also a click on that leg",
  "[Ctrl Z] [Ctrl Y]": "Undo or redo an edit, a paste, an example or a link",
  "On the lanes": "[↑] [↓] [Page Up] [Page Down] [Home] [End] open a truck; [←] [→] pan",
  "On the close-up": "[←] [→] [Home] [End] move it along the route",
  "In the lesson": "[→] [Page Down] [Space] go on; [←] [Page Up] go back; on its table, the arrows choose a cell",
  "On a city": "[←] [→] move it, farther with [Shift]; [↑] [↓] choose another",
};

function formatKeys(text: string) {
  // After a split at the brackets, every second part is the name of a key.
  const parts = text.split(/[[\]]/);
  return parts.map((part, index) => (index % 2 === 1 ? <kbd>{part}</kbd> : part));
}

export const HelpDialog = () => (
  <Dialog heading="The problem, and the keys" focusHeading>
    <p>
      Each truck starts full and may refuel in a few cities on its way. All get the same tank: how small can it be? That
      is Codeforces 1101F.
    </p>
    <p>
      A <b>leg</b> runs from one fill to the next. A truck's <b>reach</b> is the shortest that its longest leg can be,
      and its <b>binding leg</b> is the leg that long which it cannot avoid. Reach × consumption is its <b>need</b>, and
      the largest need is the answer.
    </p>
    <dl class="labelled-rows">
      {Object.entries(SHORTCUT_ROWS).map(([keys, description]) => [
        <dt>{formatKeys(keys)}</dt>,
        <dd>{formatKeys(description)}</dd>,
      ])}
    </dl>
    <CloseButton />
  </Dialog>
);
