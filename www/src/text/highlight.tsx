// When the user points at a city, a leg or a truck, every element about the same subject is highlighted, in the
// sentences and in the picture. A subject is a string: "city:3", "city:1-3" for the road between two cities,
// "truck:6" or "tank:54".
import { createContext, type HTMLAttributes, h, type SVGAttributes } from "preact";
import { useContext } from "preact/hooks";

/**
 * Holds the subject that the user is pointing at. An exported picture has no provider, so nothing in it is highlighted.
 */
export const HighlightContext = createContext<string | undefined>(undefined);

type Attributes = HTMLAttributes<HTMLElement> | SVGAttributes<SVGElement>;
type Props = { as: string; subject: string; class?: string } & Attributes;

/**
 * Renders an element with the tag `as`, which has the class "lit" while its subject is pointed at. The page finds out
 * what is pointed at from the attribute `data-spot`.
 */
export function Highlightable({ as, subject, class: classes = "", ...attributes }: Props) {
  const isHighlighted = useContext(HighlightContext) === subject;
  return h(as, { ...(attributes as object), "data-spot": subject, class: isHighlighted ? `${classes} lit` : classes });
}
