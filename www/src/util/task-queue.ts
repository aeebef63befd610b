// Runs asynchronous tasks one after another.

export class TaskQueue {
  private lastTask: Promise<unknown> = Promise.resolve();
  private unfinishedTasks = 0;

  get isBusy() {
    return this.unfinishedTasks > 0;
  }

  /** Runs `task` when all earlier tasks have ended. If it fails, the result is rejected, and later tasks still run. */
  async add(task: () => unknown) {
    this.unfinishedTasks++;
    const result = this.lastTask.then(task);
    this.lastTask = Promise.allSettled([result]);
    try {
      await result;
    } finally {
      this.unfinishedTasks--;
    }
  }
}
