// The picture on its own, to export or print: the answer, the road, the lanes in view, the open truck and the legend.
import type { ComponentChildren } from "preact";
import type { Detail, Lane, Summary } from "../../pkg/trucks.js";
import { drawChart, layOutChart } from "../draw/chart";
import { drawLane } from "../draw/lane";
import type { Layout } from "../draw/layout";
import { layOut, type RoadView } from "../draw/layout";
import { classesIn, KEY_SIZE, legendKeys } from "../draw/legend";
import { drawGrid, drawRoad, roadSizes } from "../draw/road";
import { drawStrip, hasStrip, STRIP_HEIGHT } from "../draw/strip";
import { text } from "../draw/text";
import { deciderSentence, needSentence, oneLitreLessSentence, reachSentence } from "../text/answer";
import { noun, plainText, sentence } from "../text/numbers";
import { describeTruck } from "../text/truck";
import type { Results } from "../worker/view";

const [WIDTH, MARGIN] = [1280, 32];
const INNER = WIDTH - 2 * MARGIN;
const CHART_HEIGHT = 170;
/** A list of up to ALL lanes is shown whole, and of a longer one SOME. */
const [ALL, SOME] = [20, 12];
/** About as many letters as a line of a sentence holds. */
const LINE = /(.{1,138})(?: (?!%|km|L\b)|$)/g;

/** What the page shows. `detail` is left out while its card is closed. */
export type SlideContent = Results & RoadView & { topRow: number; focus?: number };

/** A part of the slide, drawn from its own top. */
export type Block = { height: number; marks: ComponentChildren };

const at = (x: number, y: number, ...children: ComponentChildren[]) => (
  <g transform={`translate(${x} ${y})`}>{children}</g>
);

function paragraph(sentence: ComponentChildren): Block {
  const rows = [...plainText(sentence).matchAll(LINE)];
  return {
    height: 20 * rows.length + 12,
    marks: rows.map(([, row], line) => text(8, 20 * line + 16, row, "sentence")),
  };
}

/** The lanes from the top of the view, after those that the words are about. */
function lanesOf({ rows, topRow, decider, detail }: SlideContent) {
  if (!rows || rows.length <= ALL) return rows?.lanes ?? [];
  const lanes = rows.lanes.slice(Math.max(0, topRow - rows.first)).slice(0, SOME);
  for (const lane of [detail?.lane, decider]) {
    if (lane && lanes.every(({ truck }) => truck !== lane.truck)) lanes.unshift(lane);
  }
  return lanes;
}

function heading({ trial }: SlideContent, { tank, trucks }: Summary, lanes: number): Block {
  const notes = [
    trial?.excess ? `Drawn with ${trial.litres} L: ${trial.stranded} stranded` : "",
    lanes < trucks ? `${lanes} of ${trucks} trucks shown` : "",
  ];
  const title = text(8, 30, `Minimum tank: ${tank} ${noun(tank, "litre")}`, "strong headline");
  return { height: 42, marks: [title, ...notes.map((note, line) => text(INNER - 8, 14 + 16 * line, note, "end"))] };
}

function laneBlock(lanes: Lane[], layout: Layout, detail?: Detail): Block {
  const rows = lanes.map((lane, row) => {
    const windows = lane.truck === detail?.lane.truck ? detail.windows : undefined;
    return at(0, row * layout.rowHeight, drawLane(lane, layout, windows));
  });
  const height = lanes.length * layout.rowHeight;
  return { height: height + 12, marks: [drawGrid(layout, height), ...rows] };
}

function legendBlock(blocks: Block[]): Block {
  let x = 8;
  const drawings = blocks.map(({ marks }) => marks);
  const marks = legendKeys([classesIn(drawings)]).map(({ meaning, draw }) => {
    const key = at(x, 0, draw(), text(KEY_SIZE + 6, 13, meaning));
    x += KEY_SIZE + 22 + meaning.length * 6.6;
    return key;
  });
  return { height: KEY_SIZE + 16, marks };
}

function truckBlocks({ detail, focus, spacing }: SlideContent, { positions, tank }: Summary): Block[] {
  if (!detail) return [];
  const { truck, reach, consumption, need } = detail.lane;
  const chart = layOutChart(detail, positions, { width: INNER - 8, height: CHART_HEIGHT, focus, spacing });
  return [
    {
      height: 20,
      marks: [text(8, 14, `Truck ${truck} needs ${reach} km × ${consumption} L/km = ${need} L`, "strong")],
    },
    paragraph(describeTruck(detail, tank)),
    { height: CHART_HEIGHT, marks: [at(8, 0, drawChart(detail, chart))] },
  ];
}

/** Nothing, while there is no answer. */
export function drawSlide(shown: SlideContent) {
  const { summary, truckStats } = shown;
  if (!summary) return;
  const [layout, lanes] = [layOut(summary, { ...shown, width: INNER }), lanesOf(shown)];
  const [listed, truck] = [laneBlock(lanes, layout, shown.detail), truckBlocks(shown, summary)];
  const blocks = [
    heading(shown, summary, lanes.length),
    paragraph(
      sentence`${deciderSentence(summary)} ${reachSentence(summary)} ${needSentence(summary)} ${oneLitreLessSentence(summary)}`,
    ),
    ...(truckStats && hasStrip(summary) ? [{ height: STRIP_HEIGHT + 2, marks: drawStrip(truckStats, layout) }] : []),
    { height: roadSizes(layout).height, marks: drawRoad(layout) },
    listed,
    legendBlock([listed, ...truck]),
    ...truck,
  ];
  let bottom = 20;
  const placed = blocks.map(({ height, marks }) => {
    bottom += height;
    return at(MARGIN, bottom - height, marks);
  });
  const size = { width: WIDTH, height: bottom + 20 };
  return (
    <svg {...size} viewBox={`0 0 ${WIDTH} ${size.height}`} role="img" aria-label={`Minimum tank: ${summary.tank}`}>
      <rect class="paper" {...size} />
      {placed}
    </svg>
  );
}
