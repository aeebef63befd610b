// Where the solver cannot start, the page names the true cause, keeps the user's text, and leaves no action hanging.
import { readFileSync } from "node:fs";
import { appOn, expect, PAGE, SAMPLE, test } from "../app.js";
import { beforeWorkerCode } from "../worker-code.js";

const OWN_INPUT = "2 1\n1 3\n1 2 4 0\n";

/** Opens the page from a host that sends this security policy. Playwright plays the host, so no request is made. */
async function openWithPolicy(page, policy) {
  const body = readFileSync(new URL(PAGE));
  const headers = { "Content-Type": "text/html", "Content-Security-Policy": policy };
  await page.route("https://host.test/", (route) => route.fulfill({ body, headers }));
  await page.goto("https://host.test/");
}

const NO_WASM = "delete globalThis.WebAssembly";
const NO_SIMD = `
  WebAssembly.validate = () => false;
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [bytes]) {
      if (bytes.byteLength > 8) throw new WebAssembly.CompileError("no SIMD");
      return new Module(bytes);
    },
  })`;

const inWorker = (code) => (page) => beforeWorkerCode(page, code).then(() => page.goto(PAGE));
const inPage = (code) => (page) => page.addInitScript(code).then(() => page.goto(PAGE));
const withPolicy = (policy) => (page) => openWithPolicy(page, policy);

for (const [cause, open, words] of [
  ["WebAssembly is missing", inWorker(NO_WASM), "turned off in this browser"],
  ["a policy forbids WebAssembly", withPolicy("script-src 'unsafe-inline' blob:"), "security policy forbids"],
  ["SIMD is missing", inWorker(NO_SIMD), "SIMD"],
  ["gzip is missing", inWorker("delete globalThis.DecompressionStream"), "too old"],
  ["the worker always throws", inWorker("throw new Error('broken')"), "failed twice before it read any input"],
  ["Worker is missing", inPage("delete globalThis.Worker"), "needs a Web Worker"],
  ["Worker throws", inPage("globalThis.Worker = function () { throw new Error('no') }"), "needs a Web Worker"],
  ["a policy forbids workers", withPolicy("worker-src 'none'"), "needs a Web Worker"],
]) {
  test(`the page names the cause when ${cause}`, async ({ page }) => {
    const app = appOn(page);
    await open(page);
    await expect(app.alert).toContainText(words);
    expect(await app.text()).toBe(SAMPLE);
  });
}

test("without the solver, every action says so, and pasted text is kept", async ({ app, page }) => {
  await inWorker(NO_WASM)(page);
  await expect(app.alert).toContainText("turned off");
  const click = (name) => () => page.getByRole("button", { name }).click();
  for (const act of [click("Learn"), click("Generate"), click("Share"), () => app.openFile(OWN_INPUT)]) {
    await act();
    await expect(app.banner).toContainText("That needs the solver");
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(app.alert).toContainText("turned off");
    await app.button("Dismiss").click();
  }
  await app.input.selectText();
  await app.paste(OWN_INPUT);
  await expect.poll(app.text).toContain(OWN_INPUT);
  await page.reload();
  await expect(app.alert).toContainText("turned off");
  expect(await app.text()).toContain(OWN_INPUT);
});

/** Shares the sample, and leaves the page with the user's own input saved. Returns the link. */
async function leaveWithLink(app, page) {
  await app.button("Share").click();
  await expect(page).toHaveURL(/#/);
  const link = page.url();
  await app.paste(OWN_INPUT);
  await app.shows(8);
  await page.goto("about:blank");
  return link;
}

test("without the solver, a link stays in the address bar, and Undo has the saved input", async ({ app, page }) => {
  const link = await leaveWithLink(app, page);
  await beforeWorkerCode(page, NO_WASM);
  await page.goto(link);
  await expect(app.alert).toContainText("turned off");
  expect(page.url()).toBe(link);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(app.text).toBe(OWN_INPUT);
});

/** Runs in the page. It counts the large inputs that have been written, which happens some time after the answer. */
async function countStoredFiles() {
  const resultOf = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const [found] = await indexedDB.databases();
  if (!found) return 0;
  const database = await resultOf(indexedDB.open(found.name));
  const [store] = database.objectStoreNames;
  return resultOf(database.transaction(store).objectStore(store).count());
}

test("without the solver, a saved input that it must open is not overwritten", async ({ app, page }) => {
  await app.openFile(OWN_INPUT + " ".repeat(250_000));
  await app.shows(8);
  await expect.poll(() => page.evaluate(countStoredFiles)).toBeGreaterThan(0);

  await page.addInitScript(() => sessionStorage.getItem("no worker") && delete globalThis.Worker);
  await page.evaluate(() => sessionStorage.setItem("no worker", "yes"));
  await page.reload();
  await expect(app.alert).toContainText("needs a Web Worker");
  await app.paste(SAMPLE);
  await expect.poll(app.text).toBe(SAMPLE);

  await page.evaluate(() => sessionStorage.removeItem("no worker"));
  await page.reload();
  await app.shows(55);
  await page.getByRole("button", { name: "Undo" }).click();
  await app.shows(8);
});

test("a link opens although the first worker fails at its start", async ({ app, page }) => {
  const link = await leaveWithLink(app, page);
  await beforeWorkerCode(page, NO_WASM, 1);
  await page.goto(link);
  await app.shows(55);
});
