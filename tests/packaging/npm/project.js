// Makes a user's project, outside the checkout. `scripts/pack` must have run.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";

export const TARBALL = resolve(
  "target/npm",
  readdirSync("target/npm").find((name) => name.endsWith(".tgz")),
);

export function newProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "trucks-npm-")));
  after(() => rmSync(folder, { recursive: true }));
  const run = (command, args, env) =>
    execFileSync(command, args, { cwd: folder, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0", ...env } });
  const write = (name, content, mode) => writeFileSync(join(folder, name), content, { mode });
  write("package.json", '{ "type": "module" }');
  return { folder, run, write, npm: (args, env) => run("npm", [...args, "--prefer-offline", "--no-audit"], env) };
}
