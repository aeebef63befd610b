// Gives an element a name for screen readers, in a way that lets a translator go on translating its text.
import { h, type JSX } from "preact";

type Tag = keyof JSX.IntrinsicElements;
type Props<As extends Tag> = { as: As; name: string } & JSX.IntrinsicElements[As];

/**
 * Renders an element with the tag `as`. Use this in place of `aria-label` if the text inside changes: Google's
 * translator never translates new text inside an element that has an `aria-label` or a `title`. No two elements on the
 * page may have the same name.
 */
export function Named<As extends Tag>({ as, name, ...attributes }: Props<As>) {
  const id = `${name.replace(/\W/g, "-")}-name`;
  return (
    <>
      <span id={id} hidden>
        {name}
      </span>
      {h(as as string, { ...attributes, "aria-labelledby": id })}
    </>
  );
}
