// The page's connection to the worker that runs the solver. It starts the worker, calls it, cancels calls whose answers
// are no longer wanted, and notices when the worker crashes. Views never use it; they call actions, which do.
import { type BirpcReturn, createBirpc } from "birpc";
import { transferableBuffers } from "../../util/transfer";
import type { Api } from "../../worker/main";
import SolverWorker from "../../worker/main?worker&inline";

export type WorkerApi = BirpcReturn<Api>;

type Connection = { worker: Worker; api: WorkerApi; unansweredCalls: number; hasAnswered: boolean };

let connection: Connection | undefined;
/** For each call whose answer is still wanted, the function that resolves it with undefined. */
const cancellers = new Set<(answer: undefined) => void>();
let crashHandler = () => {};

function connect(): Connection {
  const worker = new SolverWorker();
  worker.addEventListener("error", () => handleCrash(worker));
  const api = createBirpc<Api>(
    {},
    {
      post: (message) => worker.postMessage(message, transferableBuffers(message)),
      on: (listener) => worker.addEventListener("message", ({ data }) => listener(data)),
      timeout: -1,
    },
  );
  // A worker that the browser kills sends no event, but its locks are released. So the worker holds a lock, and the page
  // waits for the same lock.
  const lockName = `solver ${Math.random()}`;
  api.holdLock(lockName).then(() => navigator.locks.request(lockName, () => handleCrash(worker)));
  return { worker, api, unansweredCalls: 0, hasAnswered: false };
}

function handleCrash(worker: Worker) {
  // The page has already replaced this worker.
  if (worker !== connection?.worker) return;
  terminateWorker();
  crashHandler();
}

export function setCrashHandler(handler: () => void) {
  crashHandler = handler;
}

/** Resolves with the result of `work`, or with undefined if `cancelCalls` is called first. */
export const unlessCancelled = <T>(work: Promise<T>) =>
  new Promise<T | undefined>((resolve, reject) => {
    cancellers.add(resolve);
    work.then(resolve, reject).finally(() => cancellers.delete(resolve));
  });

/** Calls the worker, and starts one if there is none. The result is undefined if the call is cancelled. */
export function callWorker<T>(call: (api: WorkerApi) => Promise<T>) {
  connection ??= connect();
  const called = connection;
  called.unansweredCalls++;
  const answer = call(called.api).finally(() => {
    called.unansweredCalls--;
    called.hasAnswered = true;
  });
  return unlessCancelled(answer);
}

/** Handles the failure of a call that the page cannot work without, by replacing the worker. */
export function treatAsCrash(error: unknown): undefined {
  console.error(error);
  if (connection) handleCrash(connection.worker);
}

export const hasWorkerAnswered = () => connection?.hasAnswered === true;

/** Whether the latest call is waiting behind earlier calls, which may have been cancelled. */
export const hasBacklog = () => (connection?.unansweredCalls ?? 0) > 1;

/** Resolves every open call with undefined. The worker still finishes them, but their answers are ignored. */
export function cancelCalls() {
  for (const cancel of cancellers) cancel(undefined);
  cancellers.clear();
}

/** Ends the worker. This is the only way to interrupt a computation in it. */
export function terminateWorker() {
  connection?.worker.terminate();
  connection = undefined;
  cancelCalls();
}
