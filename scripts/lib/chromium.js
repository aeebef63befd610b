// Every script and test starts Chromium with these options. setup.sh sets CHROMIUM, and the flags stop the browser
// from making network requests of its own.
export const chromiumOptions = {
  executablePath: process.env.CHROMIUM,
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};
