import { effect } from "@preact/signals";

/** Resolves when a condition that reads signals is true, which may be at once. */
export const waitUntil = (condition: () => unknown) =>
  new Promise<void>((resolve) =>
    effect(function () {
      if (!condition()) return;
      this.dispose();
      resolve();
    }),
  );
