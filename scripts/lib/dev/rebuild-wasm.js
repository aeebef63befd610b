// A Vite plugin that rebuilds the wasm whenever the Rust changes, and then reloads the page.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";

const RUST_SOURCES = ["src", "build.rs", "Cargo.toml", "Cargo.lock"];

/**
 * Wraps a job so that it never runs twice at once. All the calls made during a run cause one more run after it.
 * @param {() => Promise<void>} job
 */
function oneAtATime(job) {
  let lastRun = Promise.resolve();
  let isQueued = false;
  return () => {
    if (isQueued) return lastRun;
    isQueued = true;
    lastRun = lastRun.then(() => {
      isQueued = false;
      return job();
    });
    return lastRun;
  };
}

/**
 * The page's source imports the optimised wasm from www/pkg. This plugin serves the development build in its place.
 * @param {string} project The project's root folder.
 * @returns {import("vite").Plugin}
 */
export function rebuildWasm(project) {
  const buildScript = join(project, "scripts/lib/dev/build-wasm");
  const optimisedFolder = join(project, "www/pkg/");
  const devFolder = join(project, "target/dev-pkg/");
  const sources = RUST_SOURCES.map((name) => join(project, name));
  /** @param {string} file */
  const isRustSource = (file) => sources.some((source) => file === source || file.startsWith(`${source}/`));

  return {
    name: "rebuild-wasm",
    enforce: "pre",

    // Vite must not reload the page while the build has written only some of its files.
    config: () => ({ server: { watch: { ignored: [(/** @type {string} */ file) => file.startsWith(devFolder)] } } }),

    resolveId(specifier, importer) {
      if (!importer || !specifier.startsWith(".")) return;
      const path = resolve(dirname(importer), specifier);
      if (path.startsWith(optimisedFolder)) return devFolder + path.slice(optimisedFolder.length);
    },

    async configureServer(server) {
      const { logger } = server.config;
      /** @type {string | undefined} What Cargo printed, if the last build failed. */
      let failure;

      function showFailure() {
        if (failure) server.ws.send({ type: "error", err: { message: failure, stack: "" } });
      }

      const rebuild = oneAtATime(async () => {
        logger.info("Building the wasm", { timestamp: true });
        try {
          const { stderr: warnings } = await promisify(execFile)(buildScript, { maxBuffer: Infinity });
          if (warnings) logger.warn(warnings);
          failure = undefined;
          for (const name of readdirSync(devFolder)) server.moduleGraph.onFileChange(devFolder + name);
          logger.info("The wasm is ready", { timestamp: true });
          server.ws.send({ type: "full-reload" });
        } catch (error) {
          failure = error.stderr || error.message;
          logger.error(failure);
          showFailure();
        }
      });

      server.watcher.add(sources);
      server.watcher.on("all", (_event, file) => isRustSource(file) && rebuild());
      // A page that is opened or reloaded after a failed build must show the error too.
      server.ws.on("connection", showFailure);
      await rebuild();
    },
  };
}
