// Converts an input between the form that the page uses and the form that the browser's storage holds.
//
// They differ in one key: `isExample` is stored as `offered`. The stored key cannot change, because inputs that earlier
// releases saved must still open.

import type { InputSource } from "../../worker/sources";

/** An input as the browser's storage holds it. */
export type StoredSource = InputSource & { offered?: boolean };

export const toStored = ({ isExample, ...source }: InputSource): StoredSource => ({ ...source, offered: isExample });

export const fromStored = ({ offered, ...source }: StoredSource): InputSource => ({ ...source, isExample: offered });
