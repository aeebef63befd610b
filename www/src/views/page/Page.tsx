// The whole page: its header, its four cards and its dialogs.
import type { ComponentChildren } from "preact";
import { isDense, isWide } from "../../state/picture/page-layout";
import { Answer } from "../answer/Answer";
import { AfterFirstPaint } from "../common/AfterFirstPaint";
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

/** `children` is the lesson, which the visualizer does not import. */
export const Page = ({ children }: { children: ComponentChildren }) => (
  <div class={`page${isWide.value ? " wide" : ""}${isDense.value ? " dense" : ""}`}>
    <Header />
    <HighlightProvider>
      <DropZone>
        <Answer />
        <Picture />
        <AfterFirstPaint>
          <TruckCard />
        </AfterFirstPaint>
        <Input />
      </DropZone>
    </HighlightProvider>
    <PrintView />
    <Dialogs />
    {children}
  </div>
);
