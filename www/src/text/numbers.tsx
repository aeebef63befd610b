// Formats numbers, and builds sentences that contain them. The size of a tank can have 18 digits, so long numbers are grouped in
// threes, rounded, or shown as a percentage of the tank.
import { type ComponentChildren, isValidElement, toChildArray } from "preact";

/** A number with fewer digits is written without gaps. */
export const MIN_GROUPED_DIGITS = 5;
const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Splits a number's digits into groups of three: 1234567 gives "1", "234" and "567". */
export function digitGroups(value: number | bigint | string) {
  const digits = String(value);
  return digits.length < MIN_GROUPED_DIGITS ? [digits] : digits.split(/(?<=\d)(?=(?:\d{3})+$)/);
}

/**
 * Returns a number in full. CSS makes the gaps between its groups, so a copy of it has no spaces. A translator leaves
 * a `<code>` as it is, and keeps the sentence around it whole.
 */
export function groupedNumber(value: number | bigint) {
  return (
    <code class="digits">
      {digitGroups(value).map((group) => (
        <span>{group}</span>
      ))}
    </code>
  );
}

/** A template tag that builds a sentence as Preact children. It groups the digits of numbers, and keeps elements. */
export function sentence(strings: TemplateStringsArray, ...values: ComponentChildren[]) {
  return strings.flatMap((string, index) => {
    const value = values[index];
    const isNumber = typeof value === "number" || typeof value === "bigint";
    // A short number stays plain text, so that a translator can fit the words around it.
    const needsGroups = isNumber && digitGroups(value).length > 1;
    return [string, needsGroups ? groupedNumber(value) : value];
  });
}

/** Returns the form of a noun that goes with an amount. */
export const noun = (amount: number | bigint, singular: string, plural = `${singular}s`) =>
  Number(amount) === 1 ? singular : plural;

/** Returns an amount with its noun, such as "1 litre" or "55 litres". */
export const count = (amount: number | bigint, singular: string, plural?: string) =>
  sentence`${amount} ${noun(amount, singular, plural)}`;

export function fileSize(bytes: number) {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(1)} GB`;
  if (bytes >= 1e6) return `${(bytes / 1e6).toFixed(1)} MB`;
  return `${Math.ceil(bytes / 1e3)} kB`;
}

/** Returns the text of a sentence without its markup. */
export function plainText(content: ComponentChildren): string {
  const parts = toChildArray(content).map((part) => (isValidElement(part) ? plainText(part.props.children) : part));
  return parts.join("");
}

/**
 * A number of eight digits or more is hard to read, so the page shortens it wherever its exact value matters little.
 */
export const isLongNumber = (value: number | bigint) => value >= 1e7 || value <= -1e7;

/** Rounds a long number to three significant digits, as in "15.8 million" or "1.58 × 10¹⁶". Others stay exact. */
export function rounded(value: number | bigint) {
  if (!isLongNumber(value)) return String(value);
  const [mantissa, exponentDigits] = Number(value).toExponential(2).split("e+");
  const exponent = Number(exponentDigits);
  if (exponent < 12) {
    const amount = Number(mantissa) * 10 ** (exponent % 3);
    return `${amount.toPrecision(3)} ${exponent < 9 ? "million" : "billion"}`;
  }
  const superscript = [...exponentDigits].map((digit) => SUPERSCRIPT_DIGITS[Number(digit)]).join("");
  return `${mantissa} × 10${superscript}`;
}

/**
 * Returns `part` as a percentage of `whole`, or as a factor such as "250 ×" if it is 100 times as large or more.
 * Rounding never hides a difference: the result is "100 %" only if the two are equal, and "0 %" only if `part` is 0.
 */
export function percent(part: bigint, whole: bigint) {
  if (part === whole) return "100 %";
  const perMille = Number((part * 1000n) / (whole || 1n));
  if (perMille === 0) return part > 0n ? "<0.1 %" : "0 %";
  if (perMille === 999) return ">99.9 %";
  if (perMille === 1000) return ">100 %";
  if (perMille >= 100_000) return `${rounded(Math.floor(perMille / 1000))} ×`;
  const isNearZeroOrWhole = perMille < 10 || Math.abs(perMille - 1000) < 50;
  return `${isNearZeroOrWhole ? (perMille / 10).toFixed(1) : Math.floor(perMille / 10)} %`;
}

/** Shows the short form of a number. The exact number is in its tooltip, and screen readers read both. */
export const abbreviation = (shortForm: string, exact: number | bigint) => (
  <span
    key={shortForm}
    class="abridged"
    title={digitGroups(exact).join(" ")}
    role="img"
    aria-label={`${shortForm}: exactly ${exact}`}
  >
    {shortForm}
  </span>
);

/** Shows a long number rounded, and any other in full. */
export const shortNumber = (value: number | bigint) =>
  isLongNumber(value) ? abbreviation(rounded(value), value) : groupedNumber(value);

/** Shows an amount of fuel in litres or, if the tank is a long number, as a percentage of the tank. */
export const litresOrPercent = (litres: bigint, tank: bigint, unit = " L") =>
  isLongNumber(tank) ? [abbreviation(percent(litres, tank), litres)] : sentence`${shortNumber(litres)}${unit}`;
