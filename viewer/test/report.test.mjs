// Drives reports in Chromium. tests/Germain.Peers.Tests runs this file, and counts each of its tests.
import assert from "node:assert/strict";
import { on, once } from "node:events";
import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { canvasOf, click, colouredShare, drawn, folder, germain, hover, open, picture, solve, start, valueIn, write } from "./harness.mjs";

const nasty = `</script><img src=x onerror="document.title='broken'"><!--`;

// D = 1000 N·m, so by Navier's series the centre deflects 0.00406235 q a⁴ / D = 4.062 mm.
const plate = `
title: ${JSON.stringify(nasty)}
units: {length: m, force: N}
materials: {m: {E: 10.92e9, nu: 0.3, density: 1000}}
sections: {s: {material: m, thickness: 0.01}}
regions: {p: {type: plate, element: bfs, section: s, rectangle: {size: [1, 1], divisions: [6, 6]}}}
supports: [{at: p.boundary, fix: simple}]
loads: {${JSON.stringify(nasty)}: [{at: p, pz: -1000}]}
analyses: {static: {type: static}, modes: {type: modal, modes: 3}}`;

const beam = (load, release = "") => `
units: {length: m, force: N}
materials: {m: {E: 200e9, density: 7850}}
sections: {s: {material: m, A: 0.01, I: 1e-4}}
nodes: {A: [0, 0], B: [2, 0], C: [8, 0]}
members: {AB: {nodes: [A, B], section: s${release}}, BC: {nodes: [B, C], section: s}}
supports: [{at: A, fix: pinned}, {at: C, fix: [uy]}]
loads: {main: [{at: [AB, BC], qy: ${load}}]}
probes: {sag: {at: B, value: uy}}
`;

// Without Poisson's effect a standing cube's weight gives szz = −ρ g (1 − z), which quadratic bricks hold exactly.
const cube = `
units: {length: m, force: N}
materials: {m: {E: 1e9, nu: 0, density: 1000}}
sections: {s: {material: m}}
regions: {c: {type: solid, element: hex20, section: s, box: {size: [1, 1, 1], divisions: [2, 2, 2]}}}
supports: [{at: {z: 0}, fix: clamped}]
loads: {main: [{gravity: [0, 0, -10]}]}`;

test("a plate is drawn, and its value is read under the pointer", async (t) => {
  const page = await open(t, solve("plate", plate));
  assert.ok((await colouredShare(page)) > 0.1);
  await page.getByRole("button", { name: "Top" }).click();
  assert.ok(Math.abs(valueIn(await hover(page)) + 4.062) < 0.005);
  await page.selectOption("[name=field]", "None");
  assert.ok((await colouredShare(page)) < 0.02);
});

test("each control changes the picture", async (t) => {
  const page = await open(t, solve("plate", plate), { reducedMotion: "reduce" });
  const pictures = [await picture(page)];
  for (const change of [
    () => page.selectOption("[name=field]", "Mxy"),
    () => page.fill("[name=scale]", "2"),
    () => page.uncheck("[name=mesh]"),
    () => page.uncheck("[name=supports]"),
    () => page.check("[name=loads]"),
    () => page.uncheck("[name=extremes]"),
    () => page.selectOption("[name=analysis]", "modes"),
    () => page.selectOption("[name=state]", "2"),
  ]) {
    await change();
    pictures.push(await picture(page));
  }
  assert.equal(new Set(pictures).size, pictures.length);
  await page.locator('figure[data-state="3"] button').click();
  await drawn(page);
  assert.match(await page.textContent(".caption"), /^Mode 3/);
});

test("the keyboard alone chooses a field, and turns, zooms and restores the view", async (t) => {
  const page = await open(t, solve("plate", plate));
  await page.focus("[name=analysis]");
  for (const key of ["Tab", "Tab", "ArrowDown", "Tab", "Tab"]) await page.keyboard.press(key);
  await drawn(page);
  assert.match(await page.textContent("#viewer .legend"), /^Displacement/);
  await page.keyboard.press("ArrowLeft");
  const turned = await picture(page);
  await page.keyboard.press("0");
  const [home, share] = [await picture(page), await colouredShare(page)];
  assert.notEqual(turned, home);
  await page.keyboard.press("+");
  assert.ok(Math.abs((await colouredShare(page)) / share - 1.2 ** 2) < 0.1);
});

test("markup in a title or a name stays text", async (t) => {
  const page = await open(t, solve("plate", plate));
  assert.equal(await page.title(), nasty);
  assert.equal(await page.textContent("h1"), nasty);
  assert.equal(await page.textContent("[name=state] option"), nasty);
  assert.equal(await page.locator("img").count(), 0);
});

test("a member's moment is read under the pointer, and its names and axes can be shown", async (t) => {
  const page = await open(t, solve("beam", beam(-10e3)));
  await page.selectOption("[name=field]", "M");
  const tooltip = await hover(page);
  assert.ok(Math.abs(valueIn(tooltip) - (10 * 8 ** 2) / 8) < 0.1, tooltip);
  assert.match(tooltip, /Member BC/);
  const pictures = [await picture(page)];
  for (const name of ["labels", "axes"]) {
    await page.check(`[name=${name}]`);
    pictures.push(await picture(page));
  }
  assert.equal(new Set(pictures).size, 3);
});

test("the cutting plane shows the values inside a solid", async (t) => {
  const page = await open(t, solve("cube", cube));
  await page.selectOption("[name=field]", "szz");
  await page.fill("[name=scale]", "0");
  await page.getByRole("button", { name: "Top" }).click();
  assert.ok(Math.abs(valueIn(await hover(page, 20, 30))) < 0.01);
  await page.selectOption("[name=cut]", "Hide +z");
  await page.fill("[name=cut-at]", "0.301");
  assert.ok(Math.abs(valueIn(await hover(page, 25, 35)) + 10 * (1 - 0.301)) < 0.01);
});

test("a mechanism's free motion is animated", async (t) => {
  const page = await open(t, solve("hinged", beam(-10e3, ", release: {end: [rz]}"), { status: 3 }));
  assert.match(await page.textContent(".verdict"), /Not solved.*mechanism/);
  assert.ok(new Set([await picture(page), await picture(page), await picture(page)]).size > 1);
  await page.uncheck("[name=animate]");
  assert.equal(await picture(page), await picture(page));
});

test("a plot is live on screen and static in print", async (t) => {
  const analyses = "analyses: {sweep: {type: harmonic, frequencies: {from: 1, to: 30, count: 40}, damping: 0.02}}";
  const page = await open(t, solve("sweep", beam(-10e3) + analyses));
  const figure = page.locator("figure:has(.live-plot)").first();
  await figure.locator(".u-over").hover();
  await figure.locator(".readout", { hasText: / at 1\d/ }).waitFor();
  assert.equal(await figure.locator("svg").isVisible(), false);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual([await figure.locator("svg").isVisible(), await page.isVisible("#view")], [true, false]);
  assert.equal((await page.pdf()).subarray(0, 4).toString(), "%PDF");
});

test("the page fits a phone, and has its figures without script", async (t) => {
  const viewport = { width: 360, height: 700 };
  const page = await open(t, solve("beam", beam(-10e3)), { viewport });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const still = await open(t, solve("beam", beam(-10e3)), { viewport, javaScriptEnabled: false });
  assert.ok(await still.getByRole("img", { name: /^Bending moment M/ }).isVisible());
});

test("--open hands the page to the browser, and check draws without solving", async (t) => {
  const env = { BROWSER: write("browser", `#!/bin/sh\nprintf %s "$1" > "$0.log"\necho chatter\n`, 0o755) };
  const opened = () => readFileSync(`${env.BROWSER}.log`, "utf8");
  const model = write("a $(b) c.yaml", beam(-10e3));
  assert.ok(JSON.parse(germain(["run", model, "--open", "--json"], env).stdout).analyses);
  assert.equal(opened(), join(folder, "a $(b) c.results", "report.html"));

  assert.equal(germain(["check", model, "--open"], env).status, 0);
  const page = await open(t, pathToFileURL(opened()).href);
  assert.match(await page.textContent(".verdict"), /Not solved/);
  assert.equal(await page.inputValue("[name=analysis]"), "Model");
});

test("--watch refreshes the page after a save, keeping its camera and field", async (t) => {
  const model = write("watched.yaml", beam(-10e3));
  const save = (text) => renameSync(write("draft", text), model);
  const watch = start(["run", model, "--watch"]);
  let said = "";
  const address = () => said.match(/http:\/\/127\.0\.0\.1:\d+\/\w+\//)?.[0];
  watch.once("exit", () => watch.stderr.emit("error", new Error(said)));
  watch.stderr.on("error", () => {});
  try {
    for await (const [text] of on(watch.stderr, "data")) {
      said += text;
      if (address()) break;
    }
    const page = await open(t, address());
    await page.selectOption("[name=field]", "M");
    for (const key of ["+", "ArrowRight", "ArrowRight"]) await canvasOf(page).press(key);
    const before = await hover(page);
    assert.doesNotMatch(before, /at \(4, 0\)/);

    save("nodes: [");
    await page.locator("#live", { hasText: "watched.yaml:" }).waitFor();
    await Promise.all([page.waitForEvent("load"), save(beam(-20e3))]);
    const after = await hover(page);
    assert.equal(after.split("\n").at(-1), before.split("\n").at(-1));
    assert.ok(Math.abs(valueIn(after) / valueIn(before) - 2) < 0.01);
    await page.close();
  } finally {
    watch.kill("SIGINT");
  }
  assert.deepEqual(await once(watch, "exit"), [130, null]);
});

// Two blocks of one material, on a wall at x = 100. Under an even pull, ux = p (x − 100) / E everywhere.
const blocks = (more = "") => `
units: {length: mm, force: N}
materials: {m: {E: 1000, nu: 0}}
sections: {s: {material: m}}
regions:
  near: {type: solid, section: s, box: {origin: [100, 0, 0], size: [30, 20, 10], divisions: 2}}
  far: {type: solid, section: s, box: {origin: [130, 0, 0], size: [10, 20, 10], divisions: 2}}
supports: [{at: {x: 100}, fix: clamped}]
loads: {main: [{at: {x: 140}, px: 50}]}
${more}`;

async function openBlocks(t, view) {
  const page = await open(t, solve("blocks", blocks()), { permissions: ["clipboard-read", "clipboard-write"] });
  await page.selectOption("[name=field]", "ux");
  await page.fill("[name=scale]", "0");
  await page.getByRole("button", { name: view, exact: true }).click();
  return page;
}

test("typed limits change the legend and the colours, but not the values", async (t) => {
  const page = await openBlocks(t, "Top");
  const before = await picture(page);
  await page.fill("[name=high]", "0.5");
  assert.notEqual(await picture(page), before);
  assert.equal(await page.locator(".ticks span").last().textContent(), "0.5");
  assert.equal(await page.locator(".bands .above").count(), 1);
  assert.ok(Math.abs(valueIn(await hover(page)) - 1) < 0.01);
});

test("hiding a part lays open the face between it and its neighbour", async (t) => {
  const page = await openBlocks(t, "Side");
  assert.ok(Math.abs(valueIn(await hover(page, 9, 7)) - 2) < 0.001);
  await page.locator(".parts summary").click();
  await page.getByRole("button", { name: "Show only near" }).click();
  assert.ok(Math.abs(valueIn(await hover(page, 11, 7)) - 1.5) < 0.001);
  await click(page, 11, 7);
  assert.deepEqual(await page.locator(".place input").evaluateAll((all) => all.map((one) => one.ariaLabel)), [
    "Point, as a place",
    "Region, as a place",
  ]);
  await page.getByRole("button", { name: "Show all" }).click();
  assert.ok(Math.abs(valueIn(await hover(page, 9, 7)) - 2) < 0.001);
});

test("a clicked point and face are copied as places that the model file takes", async (t) => {
  const page = await openBlocks(t, "Top");
  await click(page, -47, 31);
  const copy = async (noun) => {
    await page.getByRole("button", { name: `Copy the ${noun}` }).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const [point, face] = [await copy("point"), await copy("face")];
  assert.equal(await copy("region"), "near");
  const model = blocks(`probes: {p: {at: ${point}, value: ux}}`).replace("px: 50}]", `px: 50}], top: [{at: ${face}, pz: -1}]`);
  const { cases } = JSON.parse(germain(["run", write("picked.yaml", model), "--json", "--write", "none"]).stdout).analyses.static;
  assert.ok(Math.abs(cases.main.probes.p - 0.05 * (Number(point.match(/x: ([\d.]+)/)[1]) - 100)) < 1e-9);
  assert.ok(Math.abs(cases.top.reaction_total.fz - 30 * 20) < 1e-6);
});

test("a picked line plots the field along it", async (t) => {
  const page = await openBlocks(t, "Top");
  await click(page, -100, 20);
  const start = valueIn(await hover(page, -100, 20));
  await page.getByRole("button", { name: "Plot along a line" }).click();
  await click(page, 150, 20);
  await page.locator(".inspector .u-over").hover();
  const [value, distance] = (await page.locator(".inspector .readout", { hasText: " at " }).textContent()).split(" at ").map(Number);
  assert.ok(distance > 5 && Math.abs(value - start - 0.05 * distance) < 0.005, `${start}, ${value} at ${distance}`);
});

test("the view is saved as a PNG with its legend", async (t) => {
  const page = await openBlocks(t, "3D");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Save PNG" }).click()]);
  const png = readFileSync(await download.path());
  const { width, height } = await canvasOf(page).boundingBox();
  assert.equal(download.suggestedFilename(), "main-ux.png");
  assert.ok(Math.abs(png.readUInt32BE(16) - 2 * width) < 2 && png.readUInt32BE(20) > 2 * height + 100);
  assert.ok((await colouredShare(page, png.toString("base64"))) > 0.1);
});

test("a member is drawn as deep and as wide as its section", async (t) => {
  const model = `
materials: {m: {E: 1e9, nu: 0.3}}
sections: {s: {material: m, rectangle: {b: 0.1, h: 0.3}}}
nodes: {A: [0, 0, 0], B: [2, 0, 0]}
members: {AB: {nodes: [A, B], section: s}}
supports: [{at: A, fix: clamped}]
loads: {main: [{at: B, fx: 1e3}]}`;
  const page = await open(t, solve("bar", model));
  for (const name of ["supports", "loads", "extremes"]) await page.uncheck(`[name=${name}]`);
  const shares = [];
  for (const name of ["Front", "Top"]) {
    await page.getByRole("button", { name }).click();
    shares.push(await colouredShare(page));
  }
  assert.ok(Math.abs(shares[0] / shares[1] - 3) < 0.2, String(shares));
  await page.uncheck("[name=sections]");
  assert.ok((await colouredShare(page)) < shares[1] / 4);
});

test("a folded case opens, and is printed only then", async (t) => {
  const page = await open(t, solve("cases", `${beam(-10e3)}combinations: {twice: {main: 2}}`));
  const figure = page.locator("main > details figure").first();
  assert.equal(await figure.isVisible(), false);
  await page.getByText("Load case main", { exact: true }).last().click();
  await page.emulateMedia({ media: "print" });
  assert.ok(await figure.isVisible());
});
