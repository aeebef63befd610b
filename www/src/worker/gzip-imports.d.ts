/** vite.config.js defines this kind of import. It gives the file, gzipped and then in base64. */
declare module "*?gzip" {
  const base64: string;
  export default base64;
}
