import init from "./trucks.js";

await init();

export { Solution, solve } from "./trucks.js";
