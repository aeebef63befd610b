// Turns a drawing into an SVG or PNG file that looks the same without the page's style sheets.
import { render, type VNode } from "preact";

/** Presentation programs ignore style sheets, so these properties are copied to each element as attributes. */
const SHAPE_PROPERTIES = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-linecap",
  "stroke-dasharray",
  "stroke-linejoin",
  "paint-order",
];
const TEXT_PROPERTIES = [...SHAPE_PROPERTIES, "font-size", "font-weight", "text-anchor"];

/** A PNG is this many times as wide as the drawing, so that it stays sharp on a projector. */
const PNG_SCALE = 2;

/** Returns the drawing as an SVG element that needs no style sheet. */
export function standaloneSvg(drawing: VNode) {
  // The drawing is put in the page for a moment, because only there does the browser compute its styles.
  const container = document.body.appendChild(document.createElement("div"));
  render(drawing, container);
  const [svg] = container.children;
  svg.setAttribute("font-family", getComputedStyle(svg).fontFamily);
  for (const element of svg.querySelectorAll("rect, path, text")) {
    const style = getComputedStyle(element);
    for (const property of element.tagName === "text" ? TEXT_PROPERTIES : SHAPE_PROPERTIES) {
      element.setAttribute(property, style.getPropertyValue(property));
    }
  }
  container.remove();
  return svg;
}

async function svgToPng(svgFile: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgFile);
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

export function pictureFile(drawing: VNode, format: "svg" | "png"): Promise<Blob> | Blob {
  const svgFile = new Blob([new XMLSerializer().serializeToString(standaloneSvg(drawing))], { type: "image/svg+xml" });
  return format === "svg" ? svgFile : svgToPng(svgFile);
}
