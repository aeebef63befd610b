#!/usr/bin/env node
// The package's command. docs/libraries.md describes it.
import { readFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { toFragment } from "../../www/src/storage/formats/fragment";
import { embedInput } from "../../www/src/storage/formats/web-page";
import { openInBrowser } from "./browser";
import { isSameFile, readInput, save } from "./files";
import { Refusal } from "./refusal";
import { saveTemporary } from "./temporary";

const USAGE = "trucks-and-cities [FILE | -] [--save OUT.html]";
const HELP = `Usage: ${USAGE}

Opens a page that draws and explains Codeforces 1101F, and prints the page's path.

  FILE             Open it on this input, or with - on standard input
  --save OUT.html  Write the page there, with the input inside, and open nothing
  -h, --help       Print this help
  -V, --version    Print the version`;

const misuse = (what: string) => new Refusal(`${what}. Usage: ${USAGE}`);

function readArguments() {
  const options = {
    save: { type: "string" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "V" },
  } as const;
  // Node's own complaints run to several lines, so these are checked here.
  const { values, positionals } = parseArgs({ options, strict: false });
  const unknown = Object.keys(values).find((name) => !Object.hasOwn(options, name));
  if (unknown) throw misuse(`there is no option ${unknown.length > 1 ? "--" : "-"}${unknown}`);
  if (positionals.length > 1) throw misuse("give one input at most");
  const out = values.save;
  if (typeof out === "boolean" || out === "" || out?.startsWith("-")) throw misuse("--save needs a file's name");
  return { file: positionals.at(0), out, wantsHelp: values.help, wantsVersion: values.version };
}

async function pageOn(file: string | undefined) {
  const page = await readFile(new URL(/* @vite-ignore */ "page.html", import.meta.url), "utf8");
  return file === undefined ? page : embedInput(page, await toFragment({}, await readInput(file)));
}

async function main() {
  const { file, out, wantsHelp, wantsVersion } = readArguments();
  if (wantsHelp) return console.log(HELP);
  if (wantsVersion) return console.log(`trucks-and-cities ${version}`);
  if (file && out && isSameFile(file, out))
    throw new Refusal(`${out} is the input, so save the page under another name`);

  const page = await pageOn(file);
  if (out) return save(out, page);
  const path = await saveTemporary(page, file === undefined);
  console.log(path);
  if (!(await openInBrowser(path))) console.error("No browser could be started. Open that file in one.");
}

try {
  await main();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
