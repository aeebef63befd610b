// The built-in functions that are newer than ES2022 and that the page may use. Each of them is either in all of the
// oldest supported browsers (see vite.config.js), or is declared optional, so that the code must test for it.

interface Array<T> {
  findLast(predicate: (value: T, index: number) => unknown): T | undefined;
  findLastIndex(predicate: (value: T, index: number) => unknown): number;
}

interface Uint8ArrayConstructor {
  fromBase64?(base64: string): Uint8Array<ArrayBuffer>;
}

interface Uint8Array {
  toBase64?(): string;
}
