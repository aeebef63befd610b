// The page's end of the worker. Only the actions beside this file use it.
import { type BirpcReturn, createBirpc } from "birpc";
import { transferableBuffers } from "../../util/transfer";
import type { Api } from "../../worker/main";
import SolverWorker from "../../worker/main?worker&inline";

export type WorkerApi = BirpcReturn<Api>;

let running: { worker: Worker; api: WorkerApi; calls: number; hasAnswered?: boolean } | undefined;
/** The calls whose answers are still wanted. */
const waiting = new Set<(answer: undefined) => void>();
let onDeath = () => {};

function start() {
  const worker = new SolverWorker();
  worker.addEventListener("error", () => died(worker));
  const api = createBirpc<Api>(
    {},
    {
      post: (message) => worker.postMessage(message, transferableBuffers(message)),
      on: (listener) => worker.addEventListener("message", ({ data }) => listener(data)),
      timeout: -1,
    },
  );
  // A worker that is killed sends no event, but its locks are released.
  const lock = `solver ${Math.random()}`;
  api.holdLock(lock).then(() => navigator.locks.request(lock, () => died(worker)));
  return { worker, api, calls: 0 };
}

function died(worker: Worker) {
  if (worker !== running?.worker) return;
  terminateWorker();
  onDeath();
}

export function setCrashHandler(handler: () => void) {
  onDeath = handler;
}

/** What the work comes to, or undefined if the input that it is for is replaced meanwhile. */
export const unlessCancelled = <T>(work: Promise<T>) =>
  new Promise<T | undefined>((resolve, reject) => {
    waiting.add(resolve);
    work.then(resolve, reject).finally(() => waiting.delete(resolve));
  });

/** Calls the worker, starting one if need be. The answer is undefined if the call was abandoned meanwhile. */
export function callWorker<T>(call: (api: WorkerApi) => Promise<T>) {
  running ??= start();
  const called = running;
  called.calls++;
  const answered = () => Object.assign(called, { calls: called.calls - 1, hasAnswered: true });
  return unlessCancelled(call(called.api).finally(answered));
}

/** For the calls that the page cannot do without: if one fails, the worker is taken for dead. */
export function treatAsCrash(error: unknown): undefined {
  console.error(error);
  if (running) died(running.worker);
}

export const hasWorkerAnswered = () => running?.hasAnswered === true;

/** Whether the latest call is waiting behind others, wanted or not. */
export const hasBacklog = () => (running?.calls ?? 0) > 1;

/** Gives up on every call so far. */
export function cancelCalls() {
  for (const resolve of waiting) resolve(undefined);
  waiting.clear();
}

/** Ends the worker, which is the only way to interrupt it. */
export function terminateWorker() {
  running?.worker.terminate();
  running = undefined;
  cancelCalls();
}
