#!/usr/bin/env node
// This is the npm package's command, `trucks-and-cities`. docs/libraries.md describes it.
import { readFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { toFragment } from "../../www/src/storage/formats/fragment";
import { embedInput } from "../../www/src/storage/formats/web-page";
import { openInBrowser } from "./browser";
import { isSameFile, readInput, save } from "./files";
import { saveTemporary } from "./temporary";
import { UserError } from "./user-error";

const USAGE = "trucks-and-cities [FILE | -] [--save OUT.html]";
const HELP = `Usage: ${USAGE}

Opens a page that draws and explains Codeforces 1101F, and prints the page's path.

  FILE             Open it on this input, or with - on standard input
  --save OUT.html  Write the page there, with the input inside, and open nothing
  -h, --help       Print this help
  -V, --version    Print the version`;

const usageError = (what: string) => new UserError(`${what}. Usage: ${USAGE}`);

function readArguments() {
  const options = {
    save: { type: "string" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "V" },
  } as const;
  // Node's own error messages are several lines long, so strict mode is off and the arguments are checked below.
  const { values, positionals } = parseArgs({ options, strict: false });
  const unknown = Object.keys(values).find((name) => !Object.hasOwn(options, name));
  if (unknown) throw usageError(`there is no option ${unknown.length > 1 ? "--" : "-"}${unknown}`);
  if (positionals.length > 1) throw usageError("give one input at most");
  const out = values.save;
  if (typeof out === "boolean" || out === "" || out?.startsWith("-")) throw usageError("--save needs a file's name");
  return { file: positionals.at(0), out, wantsHelp: values.help, wantsVersion: values.version };
}

async function pageWithInput(file: string | undefined) {
  const page = await readFile(new URL(/* @vite-ignore */ "page.html", import.meta.url), "utf8");
  return file === undefined ? page : embedInput(page, await toFragment({}, await readInput(file)));
}

async function main() {
  const { file, out, wantsHelp, wantsVersion } = readArguments();
  if (wantsHelp) return console.log(HELP);
  if (wantsVersion) return console.log(`trucks-and-cities ${version}`);
  if (file && out && isSameFile(file, out))
    throw new UserError(`${out} is the input, so save the page under another name`);

  const page = await pageWithInput(file);
  if (out) return save(out, page);
  const path = await saveTemporary(page, file === undefined);
  console.log(path);
  if (!(await openInBrowser(path))) console.error("No browser could be started. Open that file in one.");
}

try {
  await main();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
