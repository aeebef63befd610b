// Generates the benchmark's inputs.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TRUCKS, time } from "./command.js";
import { equaliseNeeds } from "./equal-needs.js";
import { writeShape } from "./shapes.js";

const SHAPES = ["random", "few-stops", "tight", "rising", "long-haul"];

/** The cities are evenly spaced and all needs are within 0.1% of each other, so sampling rules out no truck. */
function evenRoadInput() {
  const positions = Array.from({ length: 400 }, (_, at) => 1000 * (at + 1));
  const trucks = Array.from({ length: 250_000 }, (_, at) => {
    const [start, finish, legs] = [1 + (at % 47), 400 - (at % 53), 1 + (at % 199)];
    return `${start} ${finish} ${Math.floor(720_720_000 / Math.ceil((finish - start) / legs))} ${legs - 1}\n`;
  });
  return `400 250000\n${positions.join(" ")}\n${trucks.join("")}`;
}

/**
 * The gaps grow geometrically from 1,000 to 1,000,000 km, and the trucks have 17 to 100 refuels. So few trucks have
 * the same reach.
 * @param {number} times
 */
function unevenRoadInput(times) {
  const [cities, count] = [400 * times, 250_000 * times];
  let km = 0;
  const positions = Array.from({ length: cities }, (_, at) => {
    km += Math.round(1000 * 1000 ** (at / (cities - 1)));
    return km;
  });
  // These three divisors have no common factor, so the routes and the refuels do not repeat together.
  const trucks = Array.from({ length: count }, (_, at) => {
    return `${1 + (at % (cities / 2 - 1))} ${cities - (at % (cities / 2 - 3))} 1 ${17 + (at % 83)}\n`;
  });
  return `${cities} ${count}\n${positions.join(" ")}\n${trucks.join("")}`;
}

/** @type {(folder: string) => string[]} */
export function writeDefaultInputs(folder) {
  /** @type {(name: string, shape: string, times: number) => string} */
  function generate(name, shape, times) {
    const file = join(folder, `${name}.${times}x`);
    const size = ["--cities", `${400 * times}`, "--trucks", `${250_000 * times}`];
    time([TRUCKS, "gen", "--shape", shape, ...size], "/dev/null", file);
    return file;
  }
  const shapes = [1, 10].flatMap((times) => SHAPES.map((shape) => generate(shape, shape, times)));
  const equal = [1, 10].map((times) => generate("equal needs", "few-stops", times));
  const uneven = [1, 10].map((times) => {
    const file = join(folder, `uneven.${times}x`);
    writeFileSync(file, unevenRoadInput(times));
    return file;
  });
  for (const file of [...equal, ...uneven]) equaliseNeeds(file, 1e14);
  const cluster = [1, 10].map((times) => {
    const [file, refuels] = [join(folder, `cluster.${times}x`), times === 1 ? 15 : 127];
    const shape = { road: "one cluster", routes: "long", needs: "equal needs", seed: 1 };
    writeShape({ ...shape, refuels: [refuels, refuels] }, 400 * times, 250_000 * times, file);
    return file;
  });
  writeFileSync(join(folder, "even"), evenRoadInput());
  return [...shapes, ...equal, ...uneven, ...cluster, join(folder, "even")];
}

/**
 * Writes copies of a clean input in other encodings and layouts, and returns their paths by name.
 * @type {(input: string, folder: string) => Record<string, string>}
 */
export function writeInputForms(input, folder) {
  const text = readFileSync(input, "utf8");
  const forms = {
    clean: text,
    CRLF: text.replaceAll("\n", "\r\n"),
    BOM: `\ufeff${text}`,
    title: `Test 3\n${text}`,
    "one line": text.replaceAll("\n", " "),
    "UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
    "no-break spaces": text.replaceAll(" ", "\u00a0"),
  };
  for (const [form, content] of Object.entries(forms)) writeFileSync(join(folder, form), content);
  return Object.fromEntries(Object.keys(forms).map((form) => [form, join(folder, form)]));
}
