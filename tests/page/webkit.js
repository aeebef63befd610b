// Starts WebKit, Safari's engine, on a virtual display. Playwright can control only its own builds of WebKit, so this
// uses the system's WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** The browser keeps its files in `home`. */
export async function launchWebKit(home) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1440x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [display] = await once(screen.stdout, "data");
  const port = await freePort();
  const env = { PATH: process.env.PATH, HOME: home, DISPLAY: `:${String(display).trim()}`, NO_AT_BRIDGE: "1" };
  const driver = spawn(process.env.WEBKIT_DRIVER, [`--port=${port}`], { env, stdio: "ignore", detached: true });
  function close() {
    process.kill(-driver.pid, "SIGKILL");
    screen.kill();
  }

  async function send(path, body) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  let session;
  try {
    // The driver does not say when it is listening.
    await expect.poll(() => send("/status").catch(() => {})).toMatchObject({ ready: true });
    const { sessionId } = await send("/session", { capabilities: { alwaysMatch: { timeouts: { implicit: 15_000 } } } });
    session = (path, body) => send(`/session/${sessionId}${path}`, body);
    await session("/window/rect", { width: 1440, height: 900 });
  } catch (error) {
    close();
    throw error;
  }

  const find = async (xpath) => `/element/${(await session("/element", { using: "xpath", value: xpath }))[ELEMENT]}`;
  return {
    close,
    goto: (url) => session("/url", { url }),
    reload: () => session("/refresh", {}),
    url: () => session("/url"),
    screenshot: async () => Buffer.from(await session("/screenshot"), "base64"),
    evaluate: (run, ...args) => session("/execute/sync", { script: `return (${run})(...arguments)`, args }),
    click: async (xpath) => session(`${await find(xpath)}/click`, {}),
    type: async (xpath, text) => session(`${await find(xpath)}/value`, { text }),
    text: async (xpath) => session(`${await find(xpath)}/property/textContent`),
  };
}
