// Draws the last stops that are tried for one cell of the table. Each has a row, with the legs of the trip as bars and
// the stop's cost.
import type { LastStop, Lesson, Origin } from "../../../pkg/trucks.js";
import { groupedNumber, sentence } from "../../text/numbers";
import { Button } from "../../views/common/controls";
import { inEms, textWidth } from "./svg";
import "./last-stops.css";

type Props = {
  lesson: Lesson;
  origin: Origin;
  width: number;
  height: number;
  /** Makes each row a button. Only the stops that have been tried are then drawn. With `showsNumbers`, none is. */
  choice?: { tried: number[]; onChoose: (city: number) => void; showsNumbers: boolean };
};

const NAME_WIDTH = 84;
/** The headings and the legend take this much of the height. */
const CAPTIONS_HEIGHT = 52;
const MIN_ROW_HEIGHT = 28;
const MAX_ROW_HEIGHT = 72;
/** On a narrow screen the step scrolls, so its rows can be tall enough for a finger. */
const NARROW_WIDTH = 500;
const TOUCH_ROW_HEIGHT = 46;

const sum = (kms: number[]) => kms.reduce((total, km) => total + km, 0);

export function LastStops({ lesson: { lane, positions }, origin, width, height, choice }: Props) {
  const { options } = origin;
  const costWidth = textWidth(`${Math.max(...options.map(({ cost }) => cost))}: best`) + 20;
  const longestBar = Math.max(...options.map(({ legsBefore, lastLeg }) => sum(legsBefore) + lastLeg));
  const barWidth = width - NAME_WIDTH - costWidth - 16;
  const fittingRowHeight = Math.min(MAX_ROW_HEIGHT, (height - CAPTIONS_HEIGHT) / options.length);
  const rowHeight =
    width < NARROW_WIDTH || choice?.showsNumbers ? TOUCH_ROW_HEIGHT : Math.max(MIN_ROW_HEIGHT, fittingRowHeight);
  const distanceTo = (city: number) => positions[city - 1] - positions[lane.start - 1];
  const hasAllLegs = options.every(({ city, legsBefore }) => sum(legsBefore) === distanceTo(city));

  const drawLeg = (km: number, classes: string) => (
    <span class={classes} style={{ width: `${(100 * km) / longestBar}%` }}>
      {textWidth(km) + 8 < (barWidth * km) / longestBar && groupedNumber(km)}
    </span>
  );

  function drawRow({ city, before, legsBefore, lastLeg, cost }: LastStop) {
    const isDrawn = !choice || choice.tried.includes(city);
    // In the exercise, every stop that is as good as the best one is a right answer.
    const isBest = choice ? isDrawn && cost === origin.km : city === origin.stop;
    const longestIndex = legsBefore.indexOf(before);
    const legs = [
      legsBefore.map((km, index) => drawLeg(km, index === longestIndex ? "before" : "shorter")),
      drawLeg(lastLeg, "last-leg"),
    ];
    const picture = [
      <span class={isDrawn ? "trip" : "trip untried"} aria-hidden="true">
        {isDrawn && legs}
      </span>,
      <span class="stop-cost" aria-hidden={choice && "true"}>
        {isDrawn ? sentence`${cost}${isBest ? ": best" : ""}` : "?"}
      </span>,
    ];
    const numbers = (
      <span class="two-legs">
        <span>{sentence`longest before: ${before}`}</span>
        <span>{sentence`last leg: ${lastLeg}`}</span>
      </span>
    );
    const content = [
      <span>{city === lane.start ? "no stop" : `city ${city}`}</span>,
      choice?.showsNumbers ? numbers : picture,
    ];
    const classes = isBest ? "stop-row best" : "stop-row";
    if (!choice) return <div class={classes}>{content}</div>;
    return (
      <Button class={classes} onClick={() => choice.onChoose(city)}>
        {content}
      </Button>
    );
  }

  const style = {
    "--columns": `${inEms(NAME_WIDTH)} minmax(0, 1fr) ${inEms(costWidth)}`,
    "--row-height": inEms(rowHeight),
  };
  return (
    <div class="last-stops" style={style}>
      <p class="note headings">
        <span>last stop</span>
        <span>{width < NARROW_WIDTH ? "legs, in km" : `the legs to city ${origin.cell.city}, in km`}</span>
        {!choice?.showsNumbers && <span class="stop-cost">cost</span>}
      </p>
      {options.map(drawRow)}
      <p class="note keys" hidden={choice?.showsNumbers}>
        <span class="key before">longest leg before the stop</span>
        <span class="key last-leg">last leg</span>
        {hasAllLegs ? <span class="key shorter">other legs</span> : <span>Other legs are not drawn.</span>}
      </p>
    </div>
  );
}
