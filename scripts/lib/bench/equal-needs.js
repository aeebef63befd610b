// Makes the trucks' needs nearly equal, which is the hardest case for finding the tank without solving every truck.
import { readFileSync, writeFileSync } from "node:fs";
import { csvRows, TRUCKS, time } from "./command.js";

const MAX_CONSUMPTION = 1e9;

/**
 * Rewrites an input so that each truck needs nearly so many litres, as far as the contest's consumptions allow.
 * @param {string} file
 * @param {number} [litres] Without it, this is the most that every truck can need.
 */
export function equaliseNeeds(file, litres) {
  const [header, positions] = readFileSync(file, "utf8").split("\n", 2);
  time([TRUCKS, "--format", "csv"], file, `${file}.csv`);
  const rows = csvRows(`${file}.csv`);
  const reachIn = (/** @type {string} */ row) => Number(row.split(",")[8]);
  const need = litres ?? MAX_CONSUMPTION * rows.reduce((least, row) => Math.min(least, reachIn(row)), Infinity);
  const trucks = rows.map((row) => {
    const [, start, finish, , refuels] = row.split(",", 5);
    return `${start} ${finish} ${Math.min(MAX_CONSUMPTION, Math.floor(need / reachIn(row)))} ${refuels}\n`;
  });
  writeFileSync(file, `${header}\n${positions}\n${trucks.join("")}`);
}
