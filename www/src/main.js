import { open } from "./input/documents.js";
import { mountEditor } from "./input/editor.js";
import { SAMPLE } from "./input/examples.js";
import { mountIntake } from "./input/intake.js";
import { startSolving } from "./state/solving.js";
import { mountAnswer } from "./views/answer.js";
import { mountKeys } from "./views/keys.js";
import { mountLanes } from "./views/lanes.js";
import { mountPicture } from "./views/picture.js";
import { mountSource } from "./views/source.js";
import { mountTrouble } from "./views/trouble.js";
import { mountZoom } from "./views/zoom.js";

startSolving();
mountEditor();
mountIntake();
mountSource();
mountAnswer();
mountTrouble();
mountPicture();
mountLanes();
mountZoom();
mountKeys();

open({ text: SAMPLE });
