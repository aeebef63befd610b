import { Lesson } from "../../lesson/views/Lesson";
import { isDense, isWide } from "../../state/picture/page-layout";
import { isPainted } from "../../state/start";
import { Answer } from "../answer/Answer";
import { Dialogs } from "../dialogs/Dialogs";
import { DropZone } from "../input/DropZone";
import { Input } from "../input/Input";
import { Picture } from "../road/Picture";
import { TruckCard } from "../truck/TruckCard";
import { Header } from "./Header";
import { HighlightProvider } from "./HighlightProvider";
import { PrintView } from "./PrintView";
import "./page.css";
import "./wide.css";

export const Page = () => (
  <div class={`page${isWide.value ? " wide" : ""}${isDense.value ? " dense" : ""}`}>
    <Header />
    <HighlightProvider>
      <DropZone>
        <Answer />
        <Picture />
        {isPainted.value && <TruckCard />}
        <Input />
      </DropZone>
    </HighlightProvider>
    <PrintView />
    <Dialogs />
    <Lesson />
  </div>
);
