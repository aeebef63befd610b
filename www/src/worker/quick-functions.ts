// The functions that are quick enough for the page to run on the main thread too, through state/solver/rust.ts.
export {
  checkRecipe,
  edit,
  fix,
  isAnInput,
  isLoneNumber,
  judgeOutputs,
  numberUpTo,
  programTests,
  shapes,
  speedTestAnswer,
} from "../../pkg/trucks.js";
export { loneNumberIn, preview } from "./sources";
