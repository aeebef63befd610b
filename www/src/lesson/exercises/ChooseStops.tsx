// The exercise in which the student chooses a truck's stops, to make its longest leg as short as possible.
import type { Lesson, StopChoices, StopOutcome } from "../../../pkg/trucks.js";
import { horizontalLines } from "../../draw/marks";
import { count, sentence } from "../../text/numbers";
import { clamp } from "../../util/clamp";
import { Button } from "../../views/common/controls";
import { drawPositions, layOutRoadSection, scaleNote } from "../pictures/road-section";
import { drawingSize, NOTE_HEIGHT, svgPicture } from "../pictures/svg";
import { drawLegs } from "../pictures/ways";
import { Exercise, FEEDBACK_HEIGHT, progressIn } from "../views/Exercise";
import "./choose-stops.css";

type Props = { lesson: Lesson; width: number; height: number };

const MAX_CITY_SIZE = 46;
const MIN_BAR_HEIGHT = 32;
const MAX_BAR_HEIGHT = 64;
const BAR_GAP = 12;
const NARROW_WIDTH = 600;
/** The bars, the cities and their labels need this height. */
const MIN_HEIGHT = 180;

/** Returns the outcome of these stops, which may be in any order. */
const outcomeOf = (stops: number[], { outcomes }: StopChoices) =>
  outcomes.find(
    (outcome) => outcome.stops.length === stops.length && outcome.stops.every((city) => stops.includes(city)),
  ) as StopOutcome;

function describeStops({ stops, longestLeg, litres }: StopOutcome, { maxStops, outcomes: [best] }: StopChoices) {
  const result = sentence`The longest leg is ${longestLeg} km, so the tank needs ${count(litres, "litre")}.`;
  if (longestLeg === best.longestLeg) return sentence`${result} No choice here is better.`;
  const hint = stops.length < maxStops ? "You can add another stop." : "There is a better choice.";
  return sentence`${result} ${hint}`;
}

function invitation({ lane, search }: Lesson) {
  if (search.stopChoices.cities.length > 0) return "Press a city to refuel there. Press it again to remove the stop.";
  const cause =
    lane.refuels === 0 ? "This truck has no refuels." : "There is no city between the start and the finish.";
  return `${cause} So there is nothing to choose, and the whole route is one leg.`;
}

/** Draws the legs and the road. The cities are HTML on top of the drawing, so that they can be buttons. */
function Road({ lesson, stops, onToggle, ...room }: Props & { stops: number[]; onToggle: (city: number) => void }) {
  const { lane, positions, search } = lesson;
  // On a phone the drawing is kept low, so that the feedback is in view.
  const roomHeight = Math.min(room.height - 2 * NOTE_HEIGHT, room.width < NARROW_WIDTH ? 0 : room.width / 2);
  const { width, height: fittingHeight } = drawingSize(room.width, roomHeight, MIN_HEIGHT);
  // The section has only the offered cities and the two ends, and numbers them from 1. Such a number is a "place".
  const cities = [lane.start, ...search.stopChoices.cities, lane.finish];
  const kms = cities.map((city) => positions[city - 1]);
  const placeOf = (city: number) => cities.indexOf(city) + 1;
  const section = layOutRoadSection(kms, cities.map(placeOf), width, MAX_CITY_SIZE + 4);
  const x = (city: number) => section.x(placeOf(city));
  const citySize = Math.min(MAX_CITY_SIZE, ...cities.slice(1).map((city, index) => x(city) - x(cities[index])));
  const barHeight = clamp(roomHeight / 5, MIN_BAR_HEIGHT, MAX_BAR_HEIGHT);
  const heightAboveRoad = barHeight + BAR_GAP + citySize / 2;
  const neededHeight = heightAboveRoad + citySize / 2 + section.heightBelow - 14;
  const height = Math.max(neededHeight, fittingHeight);
  const roadY = heightAboveRoad + (height - neededHeight) / 2;
  const visited = cities.filter((city) => city === lane.start || city === lane.finish || stops.includes(city));
  const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;
  function drawCity(city: number) {
    const style = {
      left: percent(x(city), width),
      top: percent(roadY, height),
      width: percent(citySize, width),
      minHeight: percent(citySize, height),
    };
    if (city === lane.start || city === lane.finish)
      return (
        <span class="city-choice" style={style}>
          {city}
        </span>
      );
    return (
      <Button
        class="city-choice"
        style={style}
        aria-label={`City ${city}`}
        aria-pressed={stops.includes(city)}
        onClick={() => onToggle(city)}
      >
        {city}
      </Button>
    );
  }
  return (
    <>
      <div class={citySize < MAX_CITY_SIZE ? "choose-stops crowded" : "choose-stops"}>
        {svgPicture(width, height, [
          drawLegs(
            { cities: visited.map(placeOf), shows: "km" },
            section,
            roadY - citySize / 2 - BAR_GAP - barHeight,
            barHeight,
          ),
          horizontalLines([[x(lane.start), x(lane.finish)]], roadY, "road"),
          drawPositions(section, roadY + citySize / 2 + 20),
        ])}
        {cities.map(drawCity)}
      </div>
      <p class="note">{scaleNote(section)}</p>
      <p class="note about-keys">
        Keys: ↓ and ↑ go to a choice, and Enter takes it. B, or a clicker's blank screen button, shows the answer.
      </p>
    </>
  );
}

export function ChooseStops({ lesson, width, height }: Props) {
  const choices = lesson.search.stopChoices;
  const [best] = choices.outcomes;
  /** The stops are in the order in which they were chosen. `removed` is a stop that had to make room for the last. */
  const progress = progressIn<{ stops: number[]; removed?: number } | undefined>(choices, undefined);
  const choice = progress.value;
  const stops = choice?.stops ?? [];
  function toggle(city: number) {
    if (stops.includes(city)) progress.value = { stops: stops.filter((stop) => stop !== city) };
    else if (stops.length < choices.maxStops) progress.value = { stops: [...stops, city] };
    else progress.value = { stops: [...stops.slice(1), city], removed: stops[0] };
  }
  const outcome = outcomeOf(stops, choices);
  const removal = choice?.removed && sentence`The new stop replaces the one in city ${choice.removed}. `;
  return (
    <Exercise
      feedback={choice ? [removal, describeStops(outcome, choices)] : invitation(lesson)}
      isSolved={choice !== undefined && outcome.longestLeg === best.longestLeg}
      onShowMe={() => {
        progress.value = { stops: best.stops };
      }}
    >
      <Road lesson={lesson} width={width} height={height - FEEDBACK_HEIGHT} stops={stops} onToggle={toggle} />
    </Exercise>
  );
}
