// Draws the "slide": one SVG of what the page shows, for exporting or printing. From top to bottom it has the answer
// and its explanation, the road, the lanes in view, the legend, and the open truck's chart.
import type { ComponentChildren } from "preact";
import type { Lane, Summary, Trial } from "../../pkg/trucks.js";
import { drawChart, layOutChart } from "../draw/chart";
import { drawLane } from "../draw/lane";
import { type Layout, layOut, type RoadView } from "../draw/layout";
import { classesIn, KEY_SIZE, legendKeys } from "../draw/legend";
import { drawGrid, drawRoad, roadHeight } from "../draw/road";
import { text } from "../draw/text";
import { describeDecider } from "../text/answer";
import { noun, plainText } from "../text/numbers";
import { describeTruck, whyNotLess } from "../text/truck";
import type { ListOptions, Results } from "../worker/query";

const WIDTH = 1280;
const SIDE_MARGIN = 32;
const VERTICAL_MARGIN = 20;
const CONTENT_WIDTH = WIDTH - 2 * SIDE_MARGIN;
const ROOM_FOR_LANES = 400;
const CHART_HEIGHT = 170;
const LINE_HEIGHT = 20;
const AVERAGE_LETTER_WIDTH = 6.6;
/** A list of up to this many lanes is shown whole. */
const MAX_WHOLE_LIST = 20;
/** Of a longer list, the slide shows this many lanes. */
const LANES_OF_LONG_LIST = 12;
/** SVG does not wrap text. This matches one line: up to 138 characters, ending at a space that is not before a unit. */
const WRAPPED_LINE = /(.{1,138})(?: (?!%|km|L\b)|$)/g;

/**
 * What the page shows. `topRow` is the first row in view, and `focus` is the leg in the middle of the fuel chart.
 * `detail` is missing while the truck's card is closed.
 */
export type SlideContent = Results & RoadView & { listOptions: ListOptions; topRow: number; focus?: number };

/** The slide is a stack of blocks. The coordinates in a block's drawing are measured from the block's own top. */
type Block = { height: number; drawing: ComponentChildren };

const translated = (x: number, y: number, ...children: ComponentChildren[]) => (
  <g transform={`translate(${x} ${y})`}>{children}</g>
);

export function answerText(summary: Summary) {
  return {
    headline: `Minimum tank: ${summary.tank} ${noun(summary.tank, "litre")}`,
    explanation: plainText([describeDecider(summary), " ", whyNotLess(summary.decider)]),
  };
}

function paragraphBlock(sentences: ComponentChildren): Block {
  const lines = [...plainText(sentences).matchAll(WRAPPED_LINE)].map((match) => match[1]);
  return {
    height: LINE_HEIGHT * lines.length + 12,
    drawing: lines.map((line, index) => text(8, LINE_HEIGHT * index + 16, line, "sentence")),
  };
}

/**
 * Chooses the lanes to draw. A long list is cut short. The trucks that the slide's sentences are about are then `added`
 * above it, even if the list's filter leaves them out.
 */
function chooseLanes({ rows, topRow, decider, detail }: SlideContent) {
  const added: Lane[] = [];
  if (!rows || rows.length <= MAX_WHOLE_LIST) return { added, listed: rows?.lanes ?? [] };
  const firstInView = Math.max(0, topRow - rows.first);
  const listed = rows.lanes.slice(firstInView, firstInView + LANES_OF_LONG_LIST);
  for (const mentioned of [decider, detail?.lane]) {
    if (mentioned && [...added, ...listed].every(({ truck }) => truck !== mentioned.truck)) added.push(mentioned);
  }
  return { added, listed };
}

type ChosenLanes = ReturnType<typeof chooseLanes>;

/** Says which trucks the lanes are, unless they are all the trucks. */
function describeLanes({ listOptions: { filter, city }, rows }: SlideContent, { added, listed }: ChosenLanes) {
  if (filter === "all" && listed.length === rows?.length) return "";
  const passing = `trucks that pass city ${city}`;
  const kind = { all: "trucks", deciding: "deciding trucks", stranded: "stranded trucks", passing }[filter];
  const list = listed.length === rows?.length ? `the ${kind}` : `${listed.length} of the ${rows?.length} ${kind}`;
  return `Shown: ${[...added.map(({ truck }) => `truck ${truck}`), list].join(", then ")}`;
}

function headingBlock(content: SlideContent, summary: Summary, lanes: ChosenLanes): Block {
  const { trial } = content;
  const title = text(8, 30, answerText(summary).headline, "strong headline");
  const notes = [
    trial?.excess ? `A tank of ${trial.litres} L leaves ${trial.stranded} of ${summary.trucks} trucks stranded` : "",
    describeLanes(content, lanes),
  ];
  const notesOnRight = notes.map((note, index) => text(CONTENT_WIDTH - 8, 14 + 16 * index, note, "end"));
  return { height: 42, drawing: [title, ...notesOnRight] };
}

function lanesBlock(lanes: Lane[], layout: Layout, trial?: Trial): Block {
  const rows = lanes.map((lane, row) => translated(0, row * layout.rowHeight, drawLane(lane, layout, trial)));
  const height = lanes.length * layout.rowHeight;
  return { height: height + 12, drawing: [drawGrid(layout, height), ...rows] };
}

/** Lays out, in one row, the keys for the marks that the given blocks use. */
function legendBlock(blocks: Block[]): Block {
  const usedClasses = classesIn(blocks.map(({ drawing }) => drawing));
  const keys = [];
  let x = 8;
  for (const { meaning, sample } of legendKeys([usedClasses])) {
    keys.push(translated(x, 0, sample, text(KEY_SIZE + 6, 13, meaning)));
    x += KEY_SIZE + 22 + meaning.length * AVERAGE_LETTER_WIDTH;
  }
  return { height: KEY_SIZE + 16, drawing: keys };
}

function openTruckBlocks({ detail, focus, spacing }: SlideContent, { positions }: Summary): Block[] {
  if (!detail) return [];
  const { truck, reach, consumption, need } = detail.lane;
  const title = `Truck ${truck} needs ${reach} km × ${consumption} L/km = ${need} L`;
  const chart = layOutChart(detail, positions, { width: CONTENT_WIDTH - 8, height: CHART_HEIGHT, focus, spacing });
  return [
    { height: LINE_HEIGHT, drawing: text(8, 14, title, "strong") },
    paragraphBlock(describeTruck(detail, chart.options[0]?.stop)),
    { height: CHART_HEIGHT, drawing: translated(8, 0, drawChart(detail, chart)) },
  ];
}

function slideBlocks(content: SlideContent, summary: Summary): Block[] {
  const layout = layOut(summary, { ...content, width: CONTENT_WIDTH, height: ROOM_FOR_LANES });
  const lanes = chooseLanes(content);
  const laneList = lanesBlock([...lanes.added, ...lanes.listed], layout, content.trial);
  const openTruck = openTruckBlocks(content, summary);
  return [
    headingBlock(content, summary, lanes),
    paragraphBlock(answerText(summary).explanation),
    { height: roadHeight(layout), drawing: drawRoad(layout) },
    laneList,
    legendBlock([laneList, ...openTruck]),
    ...openTruck,
  ];
}

/** Returns the slide, or undefined while there is no answer to show. */
export function drawSlide(content: SlideContent) {
  const { summary } = content;
  if (!summary) return;
  const stackedBlocks = [];
  let y = VERTICAL_MARGIN;
  for (const block of slideBlocks(content, summary)) {
    stackedBlocks.push(translated(SIDE_MARGIN, y, block.drawing));
    y += block.height;
  }
  const height = y + VERTICAL_MARGIN;
  return (
    <svg
      width={WIDTH}
      height={height}
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label={`Minimum tank: ${summary.tank}`}
    >
      <rect class="paper" width={WIDTH} height={height} />
      {stackedBlocks}
    </svg>
  );
}
