/** In bytes. The reader refuses more than this, so a larger file is never read. A test holds the two together. */
export const MAX_INPUT_BYTES = 2 ** 27;
