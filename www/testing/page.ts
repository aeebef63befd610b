// The page's real state with its real worker, in one process and with no views. A test that uses this needs happy-dom.
import "@vitest/web-worker";
import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, onTestFinished, vi } from "vitest";
import { nextPaint, paintReachedScreen } from "../src/util/paint";

// Neither Node.js nor happy-dom has this function. Vitest fails the run on an uncaught error.
vi.stubGlobal("reportError", (error: unknown) =>
  setTimeout(() => {
    throw error;
  }),
);

/** The names of the Web Locks that each tab holds. happy-dom has no locks, so this stands in for the ones of the storage. */
const heldLocks = new Map<Storage, Set<{ name: string }>>();
const locks = {
  async request(name: string, options: LockOptions, hold: () => Promise<void>) {
    if (options.mode !== "shared") return new Promise(() => {});
    const [ofTab, lock] = [heldLocks.get(sessionStorage), { name }];
    ofTab?.add(lock);
    await hold();
    ofTab?.delete(lock);
  },
  query: async () => ({ held: [...heldLocks.values()].flatMap((ofTab) => [...ofTab]) }),
};
Object.defineProperty(navigator, "locks", { value: locks });

beforeEach(() => {
  localStorage.clear();
  vi.stubGlobal("sessionStorage", new Storage());
  vi.stubGlobal("indexedDB", new IDBFactory());
  history.replaceState(null, "", "/");
});

/** For each tab, the function that closes its page. A tab is known by its sessionStorage, which no other tab has. */
const closers = new Map<Storage, () => Promise<void>>();

async function importState() {
  return {
    ...(await import("../src/state/start")),
    ...(await import("../src/state/dialogs")),
    ...(await import("../src/state/picture/lesson-position")),
    ...(await import("../src/state/current/open-input")),
    ...(await import("../src/state/current/shown-input")),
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
  const tab = sessionStorage;
  const bringToFront = () => vi.stubGlobal("sessionStorage", tab);
  const close = async () => closers.get(tab)?.();
  await close();
  heldLocks.set(tab, new Set());
  vi.resetModules();
  const listening = vi.spyOn(globalThis, "addEventListener");
  const state = await importState();

  // The worker's modules are compiled on demand here, which the page would take for a slow input.
  await state.callWorker((worker) => worker.compiledModule());
  state.startSubscriptions();
  await state.openFirstInput();
  await expect.poll(() => state.status.value).not.toMatch(/empty|solving/);
  const listeners = [...listening.mock.calls];
  listening.mockRestore();

  closers.set(tab, async () => {
    closers.delete(tab);
    // The page warms its worker up after the first paint, and would start another worker for that.
    await paintReachedScreen().then(nextPaint);
    heldLocks.delete(tab);
    for (const [type, listener] of listeners) removeEventListener(type, listener);
    state.terminateWorker();
  });
  onTestFinished(close);

  return {
    ...state,
    /** Waits until the minimum tank is this one. */
    shows: (tank: number | string) => expect.poll(() => String(state.summary.value?.tank)).toBe(String(tank)),
    /** Call this before using a page again after another tab has been used. */
    bringToFront,
    close,
  };
}

/** Opens the page in a new tab. The other tabs stay open. */
export function openTab() {
  vi.stubGlobal("sessionStorage", new Storage());
  return openPage();
}
