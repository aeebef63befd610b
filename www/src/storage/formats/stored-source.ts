// An input source as the browser's storage holds it. The stored key for `isExample` is `offered`, and cannot change.
import type { InputSource } from "../../worker/sources";

export type StoredSource = InputSource & { offered?: boolean };

export const toStored = ({ isExample, ...source }: InputSource): StoredSource => ({ ...source, offered: isExample });

export const fromStored = ({ offered, ...source }: StoredSource): InputSource => ({ ...source, isExample: offered });
