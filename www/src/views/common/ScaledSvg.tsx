// An SVG element for a drawing of the page. It scales the drawing's units to the size of the page's text.
import type { ComponentProps } from "preact";
import { toPixels } from "../../state/picture/units";

/** The sizes are in the drawing's units. One that is left out is set by CSS. */
type Props = Omit<ComponentProps<"svg">, "width" | "height"> & { width?: number; height?: number };

export const ScaledSvg = ({ width, height, children, ...attributes }: Props) => (
  // biome-ignore lint/a11y/noSvgWithoutTitle: each caller gives the drawing a name, or hides it from screen readers
  <svg {...attributes} width={width && toPixels(width)} height={height && toPixels(height)}>
    <g transform={`scale(${toPixels(1)})`}>{children}</g>
  </svg>
);
