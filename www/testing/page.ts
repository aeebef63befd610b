// The page's real state with its real worker, in one process and with no views. A test that uses this needs happy-dom.
import "@vitest/web-worker";
import { beforeEach, expect, onTestFinished, vi } from "vitest";
import { nextPaint, paintReachedScreen } from "../src/util/paint";

// Neither Node.js nor happy-dom has this function. Vitest fails the run on an uncaught error.
vi.stubGlobal("reportError", (error: unknown) =>
  setTimeout(() => {
    throw error;
  }),
);

beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
  history.replaceState(null, "", "/");
});

/** Ends the page that is open, if there is one. */
let closePage = async () => {};

async function importState() {
  return {
    ...(await import("../src/state/start")),
    ...(await import("../src/state/dialogs")),
    ...(await import("../src/state/picture/lesson-position")),
    ...(await import("../src/state/current/open-input")),
    ...(await import("../src/state/input/generate")),
    ...(await import("../src/state/picture/road")),
    ...(await import("../src/state/input/paste")),
    ...(await import("../src/state/input/what-if")),
    ...(await import("../src/state/input/history")),
    ...(await import("../src/state/picture/list")),
    ...(await import("../src/state/picture/scroll")),
    ...(await import("../src/state/picture/trial")),
    ...(await import("../src/state/picture/truck")),
    ...(await import("../src/state/sharing/share")),
    ...(await import("../src/state/solver/client")),
    ...(await import("../src/state/current/solution")),
  };
}

/** Starts the state afresh, as loading the page does. A second call is a reload: the storage and the address stay. */
export async function openPage() {
  await closePage();
  vi.resetModules();
  const listening = vi.spyOn(globalThis, "addEventListener");
  const state = await importState();

  closePage = async () => {
    closePage = async () => {};
    // The page warms its worker up after the first paint, and would start another worker for that.
    await paintReachedScreen().then(nextPaint);
    for (const [type, listener] of listening.mock.calls) removeEventListener(type, listener);
    listening.mockRestore();
    state.terminateWorker();
  };
  onTestFinished(() => closePage());

  // The worker's modules are compiled on demand here, which the page would take for a slow input.
  await state.callWorker((worker) => worker.compiledModule());
  state.startSubscriptions();
  await state.openFirstInput();
  await expect.poll(() => state.status.value).not.toMatch(/empty|solving/);
  return {
    ...state,
    /** Waits until the minimum tank is this one. */
    shows: (tank: number | string) => expect.poll(() => String(state.summary.value?.tank)).toBe(String(tank)),
  };
}
