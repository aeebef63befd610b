// Things that a sentence names and the picture shows. Pointing at one lights it up everywhere.
import type { ComponentChildren } from "preact";
import { Highlightable } from "./highlight";
import { sentence } from "./numbers";

export const truckLink = (truck: number, word = "Truck") => (
  <Highlightable as="button" subject={`truck:${truck}`} class="link" title="Show its lane" data-follow={truck}>
    {sentence`${word} ${truck}`}
  </Highlightable>
);

export const legMention = (cities: number[], words: ComponentChildren) => (
  <Highlightable as="span" subject={`city:${cities.join("-")}`}>
    {words}
  </Highlightable>
);

export const cityMention = (city: number) => legMention([city], city);

/** A click on it zooms the road to the leg. */
export const bindingLegLink = ([from, to]: number[], words: ComponentChildren) => (
  <Highlightable
    as="button"
    subject={`city:${from}-${to}`}
    class="link binds"
    title="Zoom to this leg"
    data-leg={`${from} ${to}`}
  >
    {words}
  </Highlightable>
);
