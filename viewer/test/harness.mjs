// Runs the germain command whose assembly GERMAIN names, and opens its reports in the Chromium that CHROMIUM names.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const folder = mkdtempSync(join(tmpdir(), "germain-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--enable-unsafe-swiftshader"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export function write(name, text, mode) {
  writeFileSync(join(folder, name), text, { mode });
  return join(folder, name);
}

export const germain = (args, env = {}) =>
  spawnSync("dotnet", [process.env.GERMAIN, ...args], { cwd: folder, encoding: "utf8", env: { ...process.env, ...env } });

export const start = (args) => spawn("dotnet", [process.env.GERMAIN, ...args], { cwd: folder, stdio: ["ignore", "ignore", "pipe"] });

const reports = new Map();

/** Solves a model, once for each name, and gives its report's address. */
export function solve(name, model, { command = ["run"], status = 0 } = {}) {
  if (!reports.has(name)) {
    const run = germain([...command, write(`${name}.yaml`, model), "--write", "html"]);
    assert.equal(run.status, status, run.stderr);
    reports.set(name, pathToFileURL(join(folder, `${name}.results`, "report.html")).href);
  }
  return reports.get(name);
}

/** Opens a page for one test, which fails if the page logs an error or asks for anything outside its own address. */
export async function open(test, address, options = {}) {
  const context = await browser.newContext({ viewport: { width: 900, height: 1100 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(address) || request.url().startsWith("data:") || faults.push(request.url()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  if (options.javaScriptEnabled !== false) await drawn(page);
  return page;
}

/** Waits until the view shows what its controls say. */
export async function drawn(page) {
  await page.waitForSelector('#viewer form[aria-busy="false"]');
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}

export const canvasOf = (page) => page.locator('canvas[role="application"]');

/** A screenshot of the view, as text. */
export async function picture(page) {
  await drawn(page);
  return (await canvasOf(page).screenshot()).toString("base64");
}

/** The share of the pixels of the view, or of another picture, that have a strong colour, as contours do and nothing else of any size does. */
export const colouredShare = async (page, other) =>
  page.evaluate(
    async (png) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      let coloured = 0;
      for (let i = 0; i < data.length; i += 4) coloured += Math.max(...data.subarray(i, i + 3)) - Math.min(...data.subarray(i, i + 3)) > 50;
      return (4 * coloured) / data.length;
    },
    other ?? (await picture(page)),
  );

/** A point of the view, given in pixels from its centre. */
async function pointAt(page, right, down) {
  await drawn(page);
  const { width, height } = await canvasOf(page).boundingBox();
  return { position: { x: width / 2 + right, y: height / 2 + down } };
}

export const click = async (page, right, down) => canvasOf(page).click(await pointAt(page, right, down));

/** What the tooltip says over a point of the view. */
export async function hover(page, right = 0, down = 0) {
  await canvasOf(page).hover(await pointAt(page, right, down));
  return (await page.locator(".tooltip").isVisible()) ? page.locator(".tooltip").textContent() : "";
}

export const valueIn = (tooltip) => Number(tooltip.match(/: (\S+)/)[1].replace("−", "-"));
