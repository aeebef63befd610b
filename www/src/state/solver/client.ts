// The page's connection to the worker that runs the solver. It starts the worker, calls it, cancels calls whose answers
// are no longer wanted, and notices when the worker crashes or cannot start. Views never use it; they call actions,
// which do.
import { signal } from "@preact/signals";
import { type BirpcReturn, createBirpc } from "birpc";
import { type RpcMessage, transferableBuffers } from "../../util/transfer";
import { waitUntil } from "../../util/wait-until";
import type { Api } from "../../worker/main";
import SolverWorker from "../../worker/main?worker&inline";
import type { StartFailure, StartReport } from "../../worker/start-failure";
import { rust, startRust } from "./rust";

export type WorkerApi = BirpcReturn<Api>;

type Connection = {
  api: WorkerApi;
  /** It is undefined if the browser has refused to make a worker, or if the worker has been ended. */
  worker?: Worker;
  /** The messages that wait for the worker to start. It is undefined once the worker has started. */
  waiting?: RpcMessage[];
  /** Passes a message from the worker to `api`. */
  receive?: (message: RpcMessage) => void;
  hasFailedToStart: boolean;
  unansweredCalls: number;
  hasAnswered: boolean;
};

export type WorkerHandlers = {
  /** A worker that had started has died, and its calls are cancelled. */
  onCrash(): void;
  /** A worker has failed at its start. A second one takes its place and gets its calls. */
  onSecondStart(): void;
  /** The second worker has failed at its start too, and the calls are cancelled. No other worker is tried. */
  onCannotStart(failure: StartFailure): void;
  /** A call was made after that. */
  onRefusedCall(failure: StartFailure): void;
};

let connection: Connection | undefined;
/** For each call whose answer is still wanted, the function that resolves it with undefined. */
const cancellers = new Set<(answer: undefined) => void>();
let handlers: WorkerHandlers | undefined;
/** Why the solver cannot start, if that has been found. */
export const startFailure = signal<StartFailure>();

export function setWorkerHandlers(newHandlers: WorkerHandlers) {
  handlers = newHandlers;
}

function send({ worker, waiting }: Connection, message: RpcMessage) {
  if (waiting) waiting.push(message);
  else worker?.postMessage(message, transferableBuffers(message));
}

function connect(): Connection {
  let receive: Connection["receive"];
  const api = createBirpc<Api>(
    {},
    {
      post: (message) => send(opened, message),
      on(listener) {
        receive = listener;
      },
      timeout: -1,
    },
  );
  const opened: Connection = {
    api,
    receive,
    waiting: [],
    hasFailedToStart: false,
    unansweredCalls: 0,
    hasAnswered: false,
  };
  startWorker(opened);
  if (!rust.peek()) api.compiledModule().then(startRust);
  // A worker that the browser kills sends no event, but its locks are released. So the worker holds a lock, and the page
  // waits for the same lock.
  const lockName = `solver ${Math.random()}`;
  api.holdLock(lockName).then(() => navigator.locks.request(lockName, () => handleCrash(opened)));
  return opened;
}

function startWorker(owner: Connection) {
  try {
    owner.worker = new SolverWorker();
  } catch (error) {
    console.error(error);
    // The failure is handled later, as an error event would be, so that the caller has made its call by then.
    queueMicrotask(() => handleFailedStart(owner, "noWorker"));
    return;
  }
  const { worker } = owner;
  worker.addEventListener("error", (event) => {
    if (worker !== owner.worker) return;
    if (!owner.waiting) return handleCrash(owner);
    // An error that a script throws has a message. A worker that a security policy blocks gives a bare event.
    handleFailedStart(owner, event.message ? "unknown" : "noWorker");
  });
  worker.addEventListener("message", ({ data }) => {
    if (worker !== owner.worker) return;
    const { waiting } = owner;
    if (!waiting) return owner.receive?.(data);
    const { start }: StartReport = data;
    if (start !== "ready") return handleFailedStart(owner, start);
    owner.waiting = undefined;
    for (const message of waiting) send(owner, message);
  });
}

/** Forgetting the worker makes its listeners ignore the events that it has already sent. */
function endWorker(owner: Connection) {
  owner.worker?.terminate();
  owner.worker = undefined;
}

function handleFailedStart(failed: Connection, failure: StartFailure) {
  if (failed !== connection) return;
  if (failed.hasFailedToStart) {
    startFailure.value = failure;
    terminateWorker();
    handlers?.onCannotStart(failure);
    return;
  }
  failed.hasFailedToStart = true;
  endWorker(failed);
  startWorker(failed);
  handlers?.onSecondStart();
}

function handleCrash(crashed: Connection) {
  // The page has already replaced this worker.
  if (crashed !== connection) return;
  terminateWorker();
  handlers?.onCrash();
}

/** Resolves with the result of `work`, or with undefined if `cancelCalls` is called first. */
export const unlessCancelled = <T>(work: Promise<T>) =>
  new Promise<T | undefined>((resolve, reject) => {
    cancellers.add(resolve);
    work.then(resolve, reject).finally(() => cancellers.delete(resolve));
  });

/**
 * Calls the worker, and starts one if there is none. The result is undefined if the call is cancelled, or if the solver
 * cannot start.
 */
export function callWorker<T>(call: (api: WorkerApi) => Promise<T>): Promise<T | undefined> {
  const failure = startFailure.peek();
  if (failure) {
    handlers?.onRefusedCall(failure);
    return Promise.resolve(undefined);
  }
  connection ??= connect();
  const called = connection;
  called.unansweredCalls++;
  const answer = call(called.api).finally(() => {
    called.unansweredCalls--;
    called.hasAnswered = true;
  });
  return unlessCancelled(answer);
}

/** Waits for the functions that run on the main thread. The result is undefined if the solver cannot start. */
export async function waitForRust() {
  // The module comes from the worker. This call starts one, or else reports why that cannot be done.
  if (!rust.peek()) callWorker((worker) => worker.compiledModule());
  await waitUntil(() => rust.value || startFailure.value);
  return rust.peek();
}

/** Handles the failure of a call that the page cannot work without, by replacing the worker. */
export function treatAsCrash(error: unknown): undefined {
  console.error(error);
  if (connection) handleCrash(connection);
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
  if (connection) endWorker(connection);
  connection = undefined;
  cancelCalls();
}
