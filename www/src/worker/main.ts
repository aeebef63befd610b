// The worker, which alone runs the wasm module. Calls about the problem are synchronous, so they finish in order.
import { createBirpc } from "birpc";
import {
  edit,
  type Format,
  isAnInput,
  isLoneNumber,
  numberUpTo,
  type Refusal,
  Session,
  shapes,
} from "../../pkg/trucks.js";
import { fromFragment, toFragment } from "../storage/formats/fragment";
import { MAX_INPUT_BYTES } from "../storage/formats/limit";
import type { LessonChoices, Recipe, ViewState } from "../storage/formats/view-state";
import { transferableBuffers } from "../util/transfer";
import { lessonOf, lessonOn } from "./lesson";
import { bytesOf, loneNumbers, orRefusal, preview, type WorkerInput } from "./sources";
import { type Query, type Results, viewerOf } from "./view";
import { started, warmUp } from "./wasm";

let session: Session | undefined;
let viewer: ReturnType<typeof viewerOf> | undefined;

const api = {
  preview,
  isAnInput,
  isLoneNumber,
  loneNumbers,
  edit,
  numberUpTo,
  shapes,
  unpack: fromFragment,
  warmUp,
  lessonOn,
  generate: (recipe: Recipe) => bytesOf({ recipe }),

  pack(source: WorkerInput, shown: ViewState, most?: number) {
    if ("recipe" in source) return toFragment({ ...shown, recipe: source.recipe }, new Uint8Array(), most);
    const input = orRefusal(() => bytesOf(source));
    return "refusal" in input || input.length > MAX_INPUT_BYTES ? "" : toFragment(shown, input, most);
  },

  /** Replaces the problem. */
  load(source: WorkerInput, query: Query): Results & { bytes?: number; refusal?: Refusal } {
    session?.free();
    session = viewer = undefined;
    return orRefusal(() => {
      const bytes = bytesOf(source);
      session = new Session(bytes);
      viewer = viewerOf(session);
      return { bytes: bytes.length, ...viewer(query) };
    });
  },

  view: (query: Query) => viewer?.(query),
  lesson: (choices: LessonChoices) => session && lessonOf(session, choices),
  smallTest: (truck: number) => session?.smallTest(truck),
  advance: () => session?.advance(),
  truckStats: () => session?.truckStats(),
  truckAt: (row: number) => session?.truckAt(row),
  reportSize: (format: Format) => session?.reportSize(format),

  /** The next few megabytes of a report, or none at its end. A format starts a new one. */
  reportPart(format?: Format) {
    if (format) session?.startReport(format);
    return Array.from({ length: 16 }, () => session?.reportPiece() ?? new Uint8Array()) as Uint8Array<ArrayBuffer>[];
  },

  /** Holds a lock for life, so that the page can tell when that ends. */
  holdLock: (name: string) =>
    new Promise<void>((held) => {
      navigator.locks?.request(name, () => new Promise(() => held())).catch(() => {});
    }),
};

export type Api = typeof api;

createBirpc(api, {
  post: (message) => postMessage(message, { transfer: transferableBuffers(message) }),
  // A wasm module that has trapped cannot be trusted again. An error event tells the page to start another.
  onFunctionError(error) {
    if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) return;
    reportError(error);
    return true;
  },
  // Calls that come while the module is starting wait for it, and keep their order.
  on: (listener) => addEventListener("message", ({ data }) => started.then(() => listener(data))),
});
