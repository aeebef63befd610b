// Things that a sentence names and the picture shows.
import { button } from "../dom.js";
import { say } from "../words.js";
import { goToTruck } from "./selection.js";

/** @param {number} truck */
export const truckLink = (truck) =>
  button(say`Truck ${truck}`, () => goToTruck(truck), { class: "link", title: "Show its lane" });
