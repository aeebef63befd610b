// Keeps the outputs of "Test your program" through a reload. docs/stored-formats.md describes the format.

const KEY = "trucks-and-cities.outputs";

/** An output is stored under the text of its test, so it is never taken for that of a test which has changed since. */
export type OutputsByTest = Record<string, string>;

/** There are none if the browser's storage is blocked or damaged. */
export function loadOutputs(): OutputsByTest {
  try {
    const entries = Object.entries(JSON.parse(sessionStorage.getItem(KEY) ?? "{}"));
    return Object.fromEntries(entries.map(([test, output]) => [test, String(output)]));
  } catch {
    return {};
  }
}

export function saveOutputs(outputs: OutputsByTest) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(outputs));
  } catch {
    // The outputs still stay until the page is closed, and the input's card says that the storage does not work.
  }
}
