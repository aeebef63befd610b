import { expect, test } from "vitest";
import { count, digitGroups, fileSize, litresOrPercent, percent, plainText, rounded, sentence } from "./numbers";

test.each([
  [9999, ["9999"]],
  [10_000, ["10", "000"]],
  [-123_456, ["-123", "456"]],
  [999_999_998_000_000_001n, ["999", "999", "998", "000", "000", "001"]],
])("%s is grouped as %j", (value, groups) => {
  expect(digitGroups(value)).toEqual(groups);
});

test("a sentence's plain text has every digit, with no separator", () => {
  expect(plainText(sentence`It needs ${count(2n ** 64n, "litre")}.`)).toBe("It needs 18446744073709551616 litres.");
});

test("only 1 takes the singular", () => {
  const counts = [count(0, "litre"), count(1n, "litre"), count(2, "city", "cities")];
  expect(counts.map(plainText)).toEqual(["0 litres", "1 litre", "2 cities"]);
});

test.each([
  [9_999_999, "9999999"],
  [15_849_000, "15.8 million"],
  [999_600_000, "1.00 billion"],
  [15_800_000_000_000_000n, "1.58 × 10¹⁶"],
])("%s is rounded to %s", (value, text) => {
  expect(rounded(value)).toBe(text);
});

test.each([
  [0n, "0 %"],
  [1n, "<0.1 %"],
  [5000n, "0.5 %"],
  [509_000n, "50 %"],
  [975_000n, "97.5 %"],
  [999_999n, ">99.9 %"],
  [1_000_000n, "100 %"],
  [1_000_001n, ">100 %"],
  [250_000_000n, "250 ×"],
])("%s of a million is %s", (part, text) => {
  expect(percent(part, 1_000_000n)).toBe(text);
});

test("litres are shown as a percentage only beside a tank of eight digits or more", () => {
  expect(plainText(litresOrPercent(5_000_000n, 9_999_999n))).toBe("5000000 L");
  expect(plainText(litresOrPercent(5_000_000n, 10_000_000n))).toBe("50 %");
});

test("a file's size has the unit that suits it", () => {
  expect([1, 5_040_000, 1_250_000_001].map(fileSize)).toEqual(["1 kB", "5.0 MB", "1.3 GB"]);
});
