import { getSystemErrorMap } from "node:util";

/** An error that the user can fix. The command prints its message on one line, and exits with status 2. */
export class UserError extends Error {}

/** Rethrows an error of the operating system as a `UserError`. Any other error is rethrown unchanged. */
export function rethrowAsUserError(what: string, error: unknown): never {
  const { errno = 0, code } = error as NodeJS.ErrnoException;
  const reason = code === "EISDIR" ? "it is a folder" : getSystemErrorMap().get(errno)?.[1];
  throw reason ? new UserError(`${what}: ${reason}`) : error;
}
