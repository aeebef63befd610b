import { Lesson } from "../../lesson/views/Lesson";
import { dense, wide } from "../../state/picture/page-layout";
import { isPainted } from "../../state/start";
import { Answer } from "../answer/Answer";
import { Dialogs } from "../dialogs/Dialogs";
import { DropZone } from "../input/DropZone";
import { Input } from "../input/Input";
import { Picture } from "../road/Picture";
import { TruckCard } from "../truck/TruckCard";
import { Masthead } from "./Header";
import { Pointing } from "./Pointing";
import { Printed } from "./Printed";
import "./page.css";
import "./wide.css";

export const Page = () => (
  <div class={`page${wide.value ? " wide" : ""}${dense.value ? " dense" : ""}`}>
    <Masthead />
    <Pointing>
      <DropZone>
        <Answer />
        <Picture />
        {isPainted.value && <TruckCard />}
        <Input />
      </DropZone>
    </Pointing>
    <Printed />
    <Dialogs />
    <Lesson />
  </div>
);
