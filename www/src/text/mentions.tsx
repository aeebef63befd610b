// The parts of a sentence that name a truck, a leg, a city or a tank. Pointing at one highlights the same thing in the
// picture. The links have no click handlers of their own: the page handles their `data-follow`, `data-leg` and
// `data-tank` attributes.
import type { ComponentChildren } from "preact";
import { Highlightable } from "./highlight";
import { sentence } from "./numbers";

/** A link is a span and not a <button>, because a translator may take a button as the end of the sentence. */
const INLINE_BUTTON = { as: "span", role: "button", tabIndex: 0 } as const;

/** Returns a link such as "Truck 6", which shows that truck's lane. */
export const truckLink = (truck: number) => (
  <Highlightable {...INLINE_BUTTON} subject={`truck:${truck}`} class="link" title="Show its lane" data-follow={truck}>
    {sentence`Truck ${truck}`}
  </Highlightable>
);

/** Returns text that stands for the road between two cities, or for one city if only one is given. */
export const legMention = (cities: number[], content: ComponentChildren) => (
  <Highlightable as="span" subject={`city:${cities.join("-")}`}>
    {content}
  </Highlightable>
);

export const cityMention = (city: number) => legMention([city], city);

/** Returns a link that zooms the road to a binding leg. */
export const bindingLegLink = ([from, to]: number[], content: ComponentChildren) => (
  <Highlightable
    {...INLINE_BUTTON}
    subject={`city:${from}-${to}`}
    class="link binds"
    title="Zoom to this leg"
    data-leg={`${from} ${to}`}
  >
    {content}
  </Highlightable>
);

/** Returns a link that puts this many litres in "Try a tank". */
export const tankLink = (litres: bigint, content: ComponentChildren) => (
  <Highlightable
    {...INLINE_BUTTON}
    subject={`tank:${litres}`}
    class="link"
    title="Try this tank"
    data-tank={String(litres)}
  >
    {content}
  </Highlightable>
);
