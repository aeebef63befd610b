// The functions that are quick enough for the page to run on the main thread too, through state/solver/rust.ts.
export {
  checkOutput,
  checkRecipe,
  countFix,
  edit,
  isAnInput,
  isLoneNumber,
  numberUpTo,
  programTests,
  shapes,
} from "../../pkg/trucks.js";
export { loneNumberIn, preview } from "./sources";
