// The entry point of the Web Worker. Only the worker reads and solves whole inputs, so a large input never freezes the
// page. The page calls the functions in `api` through the library birpc (see state/solver/client.ts).
//
// The functions that use the loaded problem are synchronous, so they finish in the order in which they were called.

import { createBirpc } from "birpc";
import { type Format, type Refusal, Session } from "../../pkg/trucks.js";
import { type FragmentHeader, fromFragment, toFragment } from "../storage/formats/fragment";
import { MAX_INPUT_BYTES } from "../storage/formats/limit";
import type { LessonChoices, Recipe } from "../storage/formats/view-state";
import { transferableBuffers } from "../util/transfer";
import { lessonForText, lessonOf } from "./lesson";
import { createQueryHandler, type Query, type Results } from "./query";
import { bytesOf, orRefusal, type WorkerInput } from "./sources";
import { findStartFailure, type StartReport } from "./start-failure";
import { startWasm, warmUp } from "./wasm";

/** One call of `reportPart` returns this many of the pieces that Rust writes. */
const REPORT_PIECES_PER_CALL = 16;

let compiledModule: WebAssembly.Module;
/** The loaded problem. It is undefined before the first input, and while the input is refused. */
let session: Session | undefined;
let handleQuery: ReturnType<typeof createQueryHandler> | undefined;

const api = {
  /** Returns the compiled wasm module, so that the page can start its own instance without compiling it again. */
  compiledModule: () => compiledModule,
  fromFragment,
  warmUp,
  lessonForText,
  generate: (recipe: Recipe) => bytesOf({ recipe }),

  /**
   * Encodes an input and the state of the view as text for a share link or an exported page. The result is empty if the
   * input cannot be read or is too large.
   */
  toFragment(source: WorkerInput, view: FragmentHeader, maxCompressedBytes?: number) {
    if ("recipe" in source) return toFragment({ ...view, recipe: source.recipe }, new Uint8Array(), maxCompressedBytes);
    const input = orRefusal(() => bytesOf(source));
    if ("refusal" in input || input.length > MAX_INPUT_BYTES) return "";
    return toFragment(view, input, maxCompressedBytes);
  },

  /** Replaces the loaded problem. Returns the input's size and the results for `query`, or why the input is refused. */
  load(source: WorkerInput, query: Query, isEdited = false): Results & { bytes?: number; refusal?: Refusal } {
    session?.free();
    session = undefined;
    handleQuery = undefined;
    return orRefusal(() => {
      const bytes = bytesOf(source);
      session = new Session(bytes);
      handleQuery = createQueryHandler(session, isEdited);
      return { bytes: bytes.length, ...handleQuery(query) };
    });
  },

  /** Returns those results for `query` that differ from the results for the previous query. */
  view: (query: Query) => handleQuery?.(query),
  // The next five functions call `Session`, which documents them. They return undefined if no problem is loaded.
  lesson: (choices: LessonChoices) => session && lessonOf(session, choices),
  smallTest: (truck: number) => session?.smallTest(truck),
  advance: () => session?.advance(),
  truckAt: (row: number) => session?.truckAt(row),
  reportSize: (format: Format) => session?.reportSize(format),

  /**
   * Returns the next few megabytes of a report. Pieces past the end of the report are empty. Passing a format begins a
   * new report.
   */
  reportPart(format?: Format) {
    if (format) session?.startReport(format);
    const nextPiece = () => session?.reportPiece() ?? new Uint8Array();
    return Array.from({ length: REPORT_PIECES_PER_CALL }, nextPiece) as Uint8Array<ArrayBuffer>[];
  },

  /**
   * Takes a Web Lock and never releases it. The browser releases it when the worker ends, so the page can detect a dead
   * worker by waiting for the same lock. The promise resolves once the worker has the lock.
   */
  holdLock: (name: string) =>
    new Promise<void>((resolve) => {
      const holdForever = () => {
        resolve();
        return new Promise<never>(() => {});
      };
      // If the browser refuses the lock, the promise stays pending, so the page never waits for the lock.
      navigator.locks?.request(name, holdForever).catch(() => {});
    }),
};

export type Api = typeof api;

createBirpc(api, {
  post: (message) => postMessage(message, { transfer: transferableBuffers(message) }),
  // After a trap, or after running out of memory, the WebAssembly module's state may be corrupt. `reportError` fires an
  // error event, which tells the page to start a new worker.
  onFunctionError(error) {
    const isCrash = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    if (!isCrash) return;
    reportError(error);
    return true;
  },
  on: (listener) => addEventListener("message", ({ data }) => listener(data)),
});

// The page sends no call until it has been told that the module is ready.
const reportStart = (start: StartReport["start"]) => postMessage({ start } satisfies StartReport);
startWasm().then(
  (module) => {
    compiledModule = module;
    reportStart("ready");
  },
  (error) => {
    console.error(error);
    reportStart(findStartFailure());
  },
);
