// Starts the browsers that the machine has. Puppeteer drives a stock Firefox, through WebDriver BiDi.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";

const KINDS = {
  chromium: {
    commands: ["chromium", "chromium-browser", "google-chrome"],
    options: ({ isDark }) => ({
      browser: "chrome",
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-component-update",
        `--blink-settings=preferredColorScheme=${isDark ? 0 : 1}`,
        // Chromium refuses to start its sandbox as root.
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      ],
    }),
  },
  firefox: {
    commands: ["firefox-esr", "firefox"],
    options: ({ isDark }) => ({
      browser: "firefox",
      extraPrefsFirefox: { "layout.css.prefers-color-scheme.content-override": isDark ? 0 : 1 },
    }),
  },
};

/** Both, unless `BROWSERS=firefox` names fewer. */
export const BROWSERS = process.env.BROWSERS?.split(",") ?? Object.keys(KINDS);

export function launch(name, { isDark = false } = {}) {
  const { commands, options } = KINDS[name];
  const variable = name.toUpperCase();
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    commands.map((command) => join(folder, command)),
  );
  const executablePath = process.env[variable] ?? candidates.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error(`these tests need ${name}: put it on PATH, or set ${variable} to its path`);
  return puppeteer.launch({ executablePath, timeout: 120_000, ...options({ isDark }) });
}
