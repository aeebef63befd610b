// The bar at the top of the page, with the title, the problem's statement and the buttons Learn, Share, Export and Help.
// It also shows messages, except while the lesson covers the page and shows them itself.

import { showExport, showHelp } from "../../state/dialogs";
import { isLessonOpen, openLesson } from "../../state/picture/lesson-position";
import { share } from "../../state/sharing/share";
import { PROBLEM_QUESTION, PROBLEM_RULES } from "../../text/problem";
import { Button } from "../common/controls";
import { Message } from "../common/Message";

export const Header = () => (
  <header class="page-header">
    <h1>Trucks and Cities</h1>
    <p class="statement">
      {PROBLEM_RULES} <b>{PROBLEM_QUESTION}</b>
    </p>
    <div class="controls">
      <Button id="learn" aria-haspopup="dialog" title="Learn to solve it, step by step" onClick={openLesson}>
        Learn
      </Button>
      <Button onClick={share}>Share</Button>
      <Button aria-haspopup="dialog" onClick={showExport}>
        Export
      </Button>
      <Button id="help" aria-haspopup="dialog" aria-label="Help and keys" title="Help and keys" onClick={showHelp}>
        ?
      </Button>
    </div>
    {!isLessonOpen.value && <Message />}
  </header>
);
