// Changes what the page's worker finds when it starts. The page starts each worker from a new URL for a Blob of its code.

/** Runs this code in the page's first `workers` workers, before their own code. */
export const beforeWorkerCode = (page, code, workers = Number.MAX_SAFE_INTEGER) =>
  page.addInitScript(
    ([code, workers]) => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => {
        const isChanged = blob.type.includes("javascript") && workers-- > 0;
        return createObjectURL(isChanged ? new Blob([code, ";", blob], { type: blob.type }) : blob);
      };
    },
    [code, workers],
  );
