// Times whole processes.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const TRUCKS = fileURLToPath(new URL("../../../target/release/trucks", import.meta.url));
export const BASELINE = fileURLToPath(new URL("../../../target/baseline", import.meta.url));

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs `command < input > output` and returns its time in ms. The shell times it, because starting a process from
 * Node.js would add milliseconds.
 * @type {(command: string[], input: string, output: string) => number}
 */
export function time(command, input, output) {
  const script = 'exec 3>"$2" <"$1"; shift 2; TIMEFORMAT=%3R; time "$@" >&3 2>/dev/null';
  const env = { ...process.env, LC_ALL: "C" };
  const { status, stderr } = spawnSync("bash", ["-c", script, "bench", input, output, ...command], { env });
  if (status !== 0) throw new Error(`${command.join(" ")} failed on ${input}`);
  return 1000 * Number(stderr);
}

/** Returns the text that a command wrote to this file. @param {string} output */
export const printed = (output) => readFileSync(output, "utf8").trim();

/** @param {string} output */
export const csvRows = (output) => printed(output).split("\n").slice(1);

/** Returns the largest need in a CSV report, and the number of rows. @param {string} output */
export function csvSummary(output) {
  const rows = csvRows(output);
  const needs = rows.map((row) => BigInt(row.slice(row.lastIndexOf(",") + 1)));
  // biome-ignore lint/complexity/useMathMinMax: Math.max takes no BigInt
  return { tank: String(needs.reduce((a, b) => (a > b ? a : b))), rows: rows.length };
}

/**
 * Returns the command's peak resident memory as text. This needs GNU time, because BSD's time has no `-f`.
 * @param {string} input
 */
export function peakMemory(input) {
  const tries = ["time", "gtime"].map((name) => spawnSync(name, ["-f", "%M", TRUCKS, input], { encoding: "utf8" }));
  const measured = tries.find(({ status }) => status === 0);
  if (!measured) return "needs GNU time";
  // The figure is on the last line, after any notices that the command printed.
  const kibibytes = Number(measured.stderr.trim().split("\n").at(-1));
  return `${((kibibytes * 1024) / 1e6).toFixed(0)} MB`;
}
