// Exits with an error if Vite does not support this version of Node.js. It must be run through `npm exec`.
const { createRequire } = require("node:module");

// No package is installed yet, so the supported versions come from the lock file, and `semver` from npm's own copy.
const range = require("../../package-lock.json").packages["node_modules/vite"].engines.node;
const { satisfies } = createRequire(process.env.npm_execpath)("semver");

if (!satisfies(process.version, range)) {
  console.error(`Vite needs Node.js ${range}, and this is ${process.version}.`);
  process.exit(1);
}
