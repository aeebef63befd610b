// The places where the neediest of the first k trucks may stand, of which only the last means a search.
import { text } from "../../draw/text";
import { svgPicture } from "./svg";

const [ROWS, PITCH, LEFT] = [5, 48, 62];

export function drawChances(width: number) {
  const box = Math.min(64, (width - LEFT - 70) / ROWS);
  const upTo = (last: number) => Array.from({ length: last }, (_, at) => at + 1);
  const rows = upTo(ROWS).map((k) => {
    const top = (k - 1) * PITCH + 2;
    const places = upTo(k).map((place) => [
      <rect
        class={place === k ? "binding" : "unused"}
        x={LEFT + (place - 1) * box}
        y={top}
        width={box - 6}
        height={38}
        rx={5}
      />,
      text(LEFT + (place - 0.5) * box - 3, top + 24, place, place === k ? "middle inside" : "middle"),
    ]);
    return [text(0, top + 24, `k = ${k}`, "ink"), places, text(LEFT + k * box + 6, top + 24, `1 in ${k}`, "binds")];
  });
  return [
    <p class="note">The places where the neediest of the first k trucks may stand</p>,
    svgPicture(width, ROWS * PITCH, rows),
    <p class="note">
      <span class="key binding">the last place: the k-th truck is searched</span>
    </p>,
  ];
}
