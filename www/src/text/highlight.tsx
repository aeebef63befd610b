// A spot is a thing that lights up everywhere when it is pointed at: "city:3", the stretch "city:1-3", or "truck:6".
import { createContext, type HTMLAttributes, h, type SVGAttributes } from "preact";
import { useContext } from "preact/hooks";

/** The spot that is pointed at. The exported picture has none. */
export const HighlightContext = createContext<string | undefined>(undefined);

type Props = { as: string; subject: string; class?: string } & (
  | HTMLAttributes<HTMLElement>
  | SVGAttributes<SVGElement>
);

/** An element that stands for a spot. */
export function Highlightable({ as, subject: spot, class: classes = "", ...attributes }: Props) {
  const isLit = useContext(HighlightContext) === spot;
  return h(as, { ...(attributes as object), "data-spot": spot, class: isLit ? `${classes} lit` : classes });
}
