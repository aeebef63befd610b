// A Vite plugin for the last step of the build. It adds two things to the single HTML file: a content security policy
// that forbids any request, and the licences of the bundled packages.
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The file in which Vite lists the licences. */
export const LICENCES_FILE = "licences.md";

/** @param {string} html */
function addPolicy(html) {
  const scripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, code]) => code);
  const hashes = scripts.map((code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  const policy = [
    "default-src 'none'",
    `script-src ${hashes.join(" ")} 'wasm-unsafe-eval'`,
    "worker-src blob:",
    // The editor writes its own style sheet.
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const meta = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`;
  return html.replace('<meta charset="utf-8">', (charset) => `${charset}\n    ${meta}`);
}

/**
 * @param {string} html
 * @param {string} licences
 */
function addLicences(html, licences) {
  // Two hyphens could end the HTML comment early.
  const comment = `<!--\n${licences.replaceAll("--", "- -")}-->\n`;
  const endOfHead = html.lastIndexOf("</head>");
  return html.slice(0, endOfHead) + comment + html.slice(endOfHead);
}

/**
 * Writes the HTML exactly as a browser writes it when the page exports itself (see src/storage/page-html.ts). An exported
 * page is then the built page, byte for byte, with the input added.
 * @param {string} html
 */
function asSerializedByBrowser(html) {
  const head = html.slice(html.indexOf("<head>"), html.lastIndexOf("</head>"));
  const body = html.slice(html.lastIndexOf("<body>"), html.lastIndexOf("</body>"));
  // A browser would write crossorigin="". The attribute means nothing on inline code, so it is left out.
  const plainHead = head.replaceAll(/^(\s*<(?:script|style) [^>]*) crossorigin>/gm, "$1>");
  return `<!doctype html>\n<html lang="en">${plainHead}</head>${body}</body></html>`;
}

/** @returns {import("vite").Plugin} */
export const finishPage = () => ({
  name: "finish-page",
  writeBundle({ dir = "" }) {
    const pagePath = join(dir, "index.html");
    const licencesPath = join(dir, LICENCES_FILE);
    const withPolicy = addPolicy(readFileSync(pagePath, "utf8"));
    const withLicences = addLicences(withPolicy, readFileSync(licencesPath, "utf8"));
    writeFileSync(pagePath, asSerializedByBrowser(withLicences));
    rmSync(licencesPath);
  },
});
