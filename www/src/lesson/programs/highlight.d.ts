// The type of the imports that www/highlight-cpp.js provides.
declare module "*.cpp?highlight" {
  const highlighted: import("./excerpts").HighlightedProgram;
  export default highlighted;
}
