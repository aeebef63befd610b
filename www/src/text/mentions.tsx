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

/** "2, 3 and 4"; a long list loses its middle. */
export function cityList(cities: number[]) {
  const shown =
    cities.length > 7 ? [...cities.slice(0, 4).map(cityMention), "…"] : cities.slice(0, -1).map(cityMention);
  const last = cityMention(cities[cities.length - 1]);
  return shown.length ? [...shown.flatMap((city, at) => (at ? [", ", city] : [city])), " and ", last] : [last];
}

/** A click on it zooms the road to the leg. */
export const bindingMention = ([from, to]: number[], words: ComponentChildren) => (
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
