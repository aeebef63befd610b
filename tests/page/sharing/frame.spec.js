// The page inside a frame of a course page. The frame and the two policies are read from docs/course-page.md.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { appOn, test as base, expect, PAGE, trucks } from "../app.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const doc = read("../../../docs/course-page.md");
const [FRAME] = doc.match(/<iframe .*?<\/iframe>/s);
const [COURSE_POLICY, FILE_POLICY] = doc.match(/(?<=^Content-Security-Policy: ).*/gm);

const test = base.extend({
  /** Serves a course page with this frame, and the built page from another origin. It returns the app in the frame. */
  openCourse: async ({ page }, use) => {
    const servers = [];
    async function serve(html, policy) {
      const headers = { "content-type": "text/html", "content-security-policy": policy };
      const server = createServer((_, response) => response.writeHead(200, headers).end(html));
      servers.push(server);
      await once(server.listen(0, "127.0.0.1"), "listening");
      return `http://127.0.0.1:${server.address().port}`;
    }
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(async (frame) => {
      const origin = await serve(read(PAGE), FILE_POLICY);
      const withOrigin = (text) => text.replaceAll("https://files.example.org", origin);
      await page.goto(await serve(`<!doctype html>${withOrigin(frame)}`, withOrigin(COURSE_POLICY)));
      const app = appOn(page.locator("iframe").first().contentFrame());
      await app.shows(55);
      return app;
    });
    for (const server of servers) server.close();
    expect(errors).toEqual([]);
  },
});

test("in the documented frame, Share copies the page's own link and Export saves a file", async ({
  openCourse,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const app = await openCourse(FRAME);
  await app.button("Share").click();
  await expect(app.banner).toContainText("The link is on your clipboard.");
  await expect(app.banner).not.toContainText("address bar");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/\/trucks\/index\.html#v1\./);

  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Web page").click()]);
  expect(await download.failure()).toBeNull();
});

test("in a frame that allows only scripts, Generate works and a text to copy is selected", async ({ openCourse }) => {
  const app = await openCourse(FRAME.replace(" allow-downloads", "").replace(/allow=".*"/, ""));
  const field = app.field("Text to copy");
  async function selectedText() {
    await expect(field).toBeFocused();
    return field.evaluate(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd));
  }
  await app.button("Share").click();
  expect(await selectedText()).toMatch(/^http:\S+\/trucks\/index\.html#v1\.[\w-]+$/);
  await expect(app.banner).not.toContainText("address bar");

  await app.button("Learn").click();
  await app.lesson.tab("Dynamic programming").click();
  await app.lesson.button("Copy the whole program").click();
  expect(await selectedText()).toBe(read("../../../www/src/lesson/programs/dynamic-programming.cpp"));
  await app.lesson.button("Close").click();

  await app.button("Copy this truck as a test").click();
  expect(await selectedText()).toBe("5 1\n2 5 7 10 14\n1 5 11 2\n");

  const ways = { 1: () => app.button("Generate and solve").click(), 2: () => app.field("Seed").press("Enter") };
  for (const [seed, confirm] of Object.entries(ways)) {
    await app.button("Generate").click();
    await app.dialog("Generate a test").getByLabel("Shape").selectOption("long-haul");
    await app.field("Trucks").fill("5");
    await app.field("Seed").fill(seed);
    await confirm();
    await app.shows(trucks([], trucks(["gen", "--shape", "long-haul", "--trucks", "5", "--seed", seed])).trim());
  }
});

test("two frames in one page each keep their own inputs through a reload", async ({ openCourse, page }) => {
  await openCourse(FRAME + FRAME);
  const frames = [0, 1].map((index) => appOn(page.locator("iframe").nth(index).contentFrame()));
  for (const [index, app] of frames.entries()) {
    await app.shows(55);
    for (const tank of [10 + index, 20 + index]) {
      await app.openFile(`2 1\n1 2\n1 2 ${tank} 0\n`);
      await app.shows(tank);
    }
  }
  await page.reload();
  for (const [index, app] of frames.entries()) {
    await app.shows(20 + index);
    await app.button("Undo").click();
    await app.shows(10 + index);
  }
});
