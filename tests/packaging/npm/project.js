// Makes a user's project, outside the checkout. `scripts/pack` must have run.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";

export const TARBALL = resolve(
  "target/npm",
  readdirSync("target/npm").find((name) => name.endsWith(".tgz")),
);

/** Makes a folder that can be the user's whole PATH. It has no Rust, and nothing that opens a browser. */
function makeMinimalPath(folder) {
  const path = join(folder, "bin");
  mkdirSync(path);
  for (const name of ["node", "npm", "sh"])
    symlinkSync(execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim(), join(path, name));
  return path;
}

export function newProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "trucks-npm-")));
  after(() => rmSync(folder, { recursive: true }));
  const run = (command, args, env) =>
    execFileSync(command, args, { cwd: folder, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0", ...env } });
  const write = (name, content, mode) => writeFileSync(join(folder, name), content, { mode });
  write("package.json", '{ "type": "module" }');
  const npm = (args, env) => run("npm", [...args, "--prefer-offline", "--no-audit"], env);

  const minimalPath = makeMinimalPath(folder);
  /** Runs the command of the installed package. */
  function command(args, { input, path = minimalPath } = {}) {
    const program = join(folder, "node_modules/.bin/trucks-and-cities");
    const env = { PATH: path, HOME: folder, TMPDIR: folder };
    return spawnSync(program, args, { cwd: folder, encoding: "utf8", input, env });
  }
  return { folder, minimalPath, run, write, npm, command };
}
