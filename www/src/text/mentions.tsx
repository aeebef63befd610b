// Things that a sentence names and the picture shows. Pointing at one lights it up everywhere.
import type { ComponentChildren } from "preact";
import { Spot } from "./highlight";
import { say } from "./numbers";

export const truckLink = (truck: number, word = "Truck") => (
  <Spot as="button" spot={`truck:${truck}`} class="link" title="Show its lane" data-follow={truck}>
    {say`${word} ${truck}`}
  </Spot>
);

export const legMention = (cities: number[], words: ComponentChildren) => (
  <Spot as="span" spot={`city:${cities.join("-")}`}>
    {words}
  </Spot>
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
  <Spot as="button" spot={`city:${from}-${to}`} class="link binds" title="Zoom to this leg" data-leg={`${from} ${to}`}>
    {words}
  </Spot>
);
