// The size limit for an input. The page needs it outside the worker, where it cannot ask the Rust code.

/**
 * The Rust input reader refuses more bytes than this, so the page never reads or saves a larger file. A test checks
 * that this number equals `MAX_BYTES` in Rust.
 */
export const MAX_INPUT_BYTES = 2 ** 27;
