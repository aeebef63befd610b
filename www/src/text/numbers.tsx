import { type ComponentChildren, isValidElement, toChildArray } from "preact";

/** A number's digits in threes, once there are five or more. */
export function digitGroups(value: number | bigint | string) {
  const text = String(value);
  return text.length < 5 ? [text] : text.split(/(?<=\d)(?=(?:\d{3})+$)/);
}

export function groupedNumber(value: number | bigint) {
  return (
    <span class="digits">
      {digitGroups(value).map((group) => (
        <span>{group}</span>
      ))}
    </span>
  );
}

/** A template for sentences: numbers in it are grouped, and elements stay elements. */
export function sentence(strings: TemplateStringsArray, ...values: ComponentChildren[]) {
  return strings.flatMap((string, index) => {
    const value = values[index];
    return [string, typeof value === "number" || typeof value === "bigint" ? groupedNumber(value) : value];
  });
}

export const noun = (amount: number | bigint, one: string, many = `${one}s`) => (Number(amount) === 1 ? one : many);

export const count = (amount: number | bigint, one: string, many?: string) =>
  sentence`${amount} ${noun(amount, one, many)}`;

export function fileSize(bytes: number) {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(1)} GB`;
  return bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}

/** A sentence without its markup. */
export function plainText(sentence: ComponentChildren): string {
  const parts = toChildArray(sentence).map((part) => (isValidElement(part) ? plainText(part.props.children) : part));
  return parts.join("");
}

/** Litres from here on are shown short or as a share, where they are not the point. */
export const isLongNumber = (value: number | bigint) => value >= 1e7 || value <= -1e7;

/** A number to three figures: "15.8 million", "1.58 × 10¹⁶". */
export function rounded(value: number | bigint) {
  if (!isLongNumber(value)) return String(value);
  const [figures, exponent] = Number(value).toExponential(2).split("e+");
  const name = ["million", "billion"][Math.floor(Number(exponent) / 3) - 2];
  if (name) return `${(Number(figures) * 10 ** (Number(exponent) % 3)).toPrecision(3)} ${name}`;
  return `${figures} × 10${[...exponent].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("")}`;
}

/** One amount as a share of another. It is "100 %" only if they are equal, and "0 %" only if there is nothing. */
export function percent(part: bigint, whole: bigint) {
  if (part === whole) return "100 %";
  const tenths = Number((part * 1000n) / (whole || 1n));
  if (tenths === 0) return part > 0n ? "<0.1 %" : "0 %";
  if (tenths === 999) return ">99.9 %";
  if (tenths === 1000) return ">100 %";
  if (tenths >= 100_000) return `${rounded(Math.floor(tenths / 1000))} ×`;
  const needsTenths = tenths < 10 || Math.abs(tenths - 1000) < 50;
  return `${needsTenths ? (tenths / 10).toFixed(1) : Math.floor(tenths / 10)} %`;
}

/** A short form, with the exact number on hover and for screen readers. */
export const abbreviation = (shown: string, exact: number | bigint) => (
  <span class="abridged" title={digitGroups(exact).join(" ")} role="img" aria-label={`${shown}: exactly ${exact}`}>
    {shown}
  </span>
);

export const shortNumber = (value: number | bigint) =>
  isLongNumber(value) ? abbreviation(rounded(value), value) : groupedNumber(value);

/** Litres in full or, beside a long tank, as a share of it. */
export const litresOrPercent = (litres: bigint, tank: bigint, unit = " L") =>
  isLongNumber(tank) ? [abbreviation(percent(litres, tank), litres)] : sentence`${shortNumber(litres)}${unit}`;
