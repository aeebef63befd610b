// The picture as a file of its own: the answer, the road, the lanes in view and the legend.
/** @import { Lane, Summary } from "../../pkg/trucks.js" */
import { byId, svg } from "../dom.js";
import { drawHistogram } from "../picture/histogram.js";
import { drawLaneTrack, drawLaneWords } from "../picture/lane.js";
import { layOut } from "../picture/layout.js";
import { KEY_SIZE, legend } from "../picture/legend.js";
import { drawGrid, drawRoad, ROAD_HEIGHT } from "../picture/road.js";
import { text } from "../picture/text.js";
import { askLoaded } from "../state/solving.js";
import { state } from "../state/store.js";
import { topRow } from "../views/lanes.js";
import { noun } from "../words.js";
import { download } from "./files.js";

const [WIDTH, MARGIN] = [1280, 32];
/** A list of up to ALL lanes is shown whole, and of a longer one SOME. */
const [ALL, SOME] = [20, 10];
/** Slide programs ignore style sheets, so these are written on each element. */
const STYLES = [
  ["fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-linecap", "stroke-dasharray"],
  ["font-size", "font-weight", "text-anchor"],
];

/** @type {(x: number, y: number, ...children: import("../dom.js").Child[]) => SVGElement} */
const at = (x, y, ...children) => svg("g", { transform: `translate(${x} ${y})` }, ...children);

/** @type {(summary: Summary, lanes: Lane[]) => SVGSVGElement} */
function compose(summary, lanes) {
  const { detail, trial, census } = state;
  const layout = layOut(summary, { ...state, width: WIDTH - 2 * MARGIN });
  const title = `Minimum tank: ${summary.tank} ${noun(summary.tank, "litre")}`;
  // At full size the reasons take more than a line.
  const [who, why, ...rest] = `${byId("who").textContent} ${byId("one-less").textContent}`.split(/(?<=\.) /);
  const notes = [
    trial?.stranded ? `Drawn with ${trial.litres} L: ${trial.stranded} stranded` : "",
    lanes.length < summary.trucks ? `${lanes.length} of ${summary.trucks} trucks shown` : "",
  ];
  const [roadTop, lanesTop] = [116, 116 + ROAD_HEIGHT];
  const legendTop = lanesTop + lanes.length * layout.rowHeight + 16;
  const height = legendTop + KEY_SIZE + 24;

  const rows = lanes.map((lane, row) => {
    const windows = lane.truck === detail?.lane.truck ? detail.windows : undefined;
    const sheets = [drawLaneWords(lane, layout), drawLaneTrack(lane, layout, windows)];
    return at(MARGIN, lanesTop + row * layout.rowHeight, ...sheets.flatMap((sheet) => [...sheet.children]));
  });
  let x = MARGIN + 8;
  const keys = legend(state).map(({ meaning, marks }) => {
    const key = at(x, legendTop, ...marks, text(KEY_SIZE + 6, 13, meaning));
    x += KEY_SIZE + 22 + meaning.length * 6.6;
    return key;
  });

  return svg(
    "svg",
    { width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}`, role: "img", "aria-label": title },
    svg("rect", { class: "paper", width: WIDTH, height }),
    text(MARGIN + 8, 50, title, "strong headline"),
    text(MARGIN + 8, 78, `${who} ${why}`, "sentence"),
    text(MARGIN + 8, 98, rest.join(" "), "sentence"),
    notes.map((note, line) => text(WIDTH - MARGIN - 8, 34 + 16 * line, note, "end")),
    at(MARGIN, roadTop, ...drawRoad(layout), census && drawHistogram(census, layout)),
    at(MARGIN, lanesTop, drawGrid(layout, lanes.length * layout.rowHeight)),
    rows,
    keys,
  );
}

/** @param {SVGSVGElement} picture */
function standAlone(picture) {
  document.body.append(picture);
  picture.setAttribute("font-family", getComputedStyle(picture).fontFamily);
  for (const element of picture.querySelectorAll("rect, path, text")) {
    const style = getComputedStyle(element);
    for (const name of element.tagName === "text" ? STYLES.flat() : STYLES[0]) {
      element.setAttribute(name, style.getPropertyValue(name));
    }
  }
  picture.remove();
  return new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
}

/** At twice the size, to stay sharp on a projector. @type {(drawing: Blob) => Promise<Blob>} */
async function rasterise(drawing) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(drawing) });
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

/** @param {"svg" | "png"} format */
export async function savePicture(format) {
  const { summary, rows, detail } = state;
  const whole = (rows?.length ?? 0) <= ALL;
  const lanes = await askLoaded((worker) => worker.lanes(whole ? 0 : topRow(), whole ? ALL : SOME));
  if (!summary || !lanes) return;
  // The lanes that the words and the open card are about belong on the slide.
  const decider = await askLoaded((worker) => worker.lane(summary.decider.truck));
  for (const lane of whole ? [] : [detail?.lane, decider]) {
    if (lane && lanes.every(({ truck }) => truck !== lane.truck)) lanes.push(lane);
  }
  const drawing = standAlone(compose(summary, lanes));
  download(`trucks.${format}`, format === "svg" ? drawing : await rasterise(drawing));
}
