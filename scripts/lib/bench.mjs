// Measures the release site beside a blank page with one slider, in one run. docs/performance.md has the method.

import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { deflateRawSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { firstUse } from "./first-use.mjs";
import { host, launchOptions } from "./host.mjs";

const ROUNDS = 5;
const MOVES = 120;
const MANY_MOVES = 10_000;
const IDLE_MS = 2000;
const FRAME_MS = 1000 / 60;

/** @typedef {{ name: string, url: string, handle: string, way: [number, number], slowdown?: number }} Subject */
/** @typedef {{ move: number, idle: number }} Reading */

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {Subject} subject
 * @returns {Promise<Reading>}
 */
async function measure(browser, { url, handle, way, slowdown = 1 }) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyMs = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };

  await page.goto(url);
  const slider = page.getByRole("slider", { name: handle });
  const box = await slider.boundingBox();
  if (!box) throw new Error(`${handle} is not on screen`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  // The pointer goes back and forth in steps of 6 px, so that every move changes the value.
  const sweep = async () => {
    for (let move = 0; move < MOVES; move++) {
      const offset = 6 * (1 + Math.abs((move % 30) - 15));
      await Promise.all([page.mouse.move(x + way[0] * offset, y + way[1] * offset), sleep(FRAME_MS)]);
    }
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await sweep(); // Lets the engine compile what is hot.
  const beforeMoves = await busyMs();
  await sweep();
  const move = ((await busyMs()) - beforeMoves) / MOVES;
  await page.mouse.up();

  await sleep(1000);
  const beforeIdle = await busyMs();
  await sleep(IDLE_MS);
  const idle = ((await busyMs()) - beforeIdle) / (IDLE_MS / 1000);
  await page.close();
  return { move, idle };
}

/**
 * Prints the memory that the page holds after 10 000 moves, when its heaps have grown, and after 10 000 more.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
async function reportMemory(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await page.goto(url);
  await page.getByRole("slider", { name: "Inside temperature" }).hover();
  await page.mouse.down();
  /** @type {Record<string, object>} */
  const held = {};
  for (const round of [1, 2]) {
    // The moves are made inside the page, and each frame is drawn at once. Real moves, at 60 a second, would take
    // minutes.
    const wasm = await page.evaluate(`(async () => {
      window.requestAnimationFrame = (callback) => queueMicrotask(() => callback(0));
      for (let move = 0; move < ${MANY_MOVES}; move++) {
        dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientY: 220 + 6 * (move % 30) }));
        await new Promise((next) => scheduler.postTask(next));
      }
      return (await wasmBindings.default()).memory.buffer.byteLength;
    })()`);
    // Memory that wasm-bindgen frees in a finaliser is released only by the next garbage collection.
    for (let pass = 0; pass < 3; pass++) await Promise.all([session.send("HeapProfiler.collectGarbage"), sleep(200)]);
    const [{ usedSize }, { nodes, jsEventListeners }] = await Promise.all([
      session.send("Runtime.getHeapUsage"),
      session.send("Memory.getDOMCounters"),
    ]);
    const temperature = await page.getByRole("slider", { name: "Inside temperature" }).getAttribute("aria-valuenow");
    held[`after ${round * MANY_MOVES} moves`] = {
      "wasm kB": Math.round(Number(wasm) / 1000),
      "script kB": Math.round(usedSize / 1000),
      nodes,
      jsEventListeners,
      temperature,
    };
  }
  console.table(held);
}

/**
 * @param {Reading[]} readings
 * @param {keyof Reading} figure
 * @returns {number}
 */
function median(readings, figure) {
  return readings.map((reading) => reading[figure]).sort((a, b) => a - b)[readings.length >> 1];
}

/** A wall with k(T) and radiation, the slowest kind to solve. */
const FURNACE = {
  version: 1,
  geometry: { shape: "plane" },
  inside: { fluid: 900, h: 30, emissivity: 0.8 },
  layers: [0.9, 0.15, 0.06].map((k0) => ({ thickness: 0.1, k: { k0, beta: 0.001 } })),
  outside: { fluid: 20, h: 10, emissivity: 0.9 },
};
const TWELVE = {
  ...FURNACE,
  inside: { fluid: 900, h: 30 },
  layers: [...Array(12).keys()].map((index) => ({ thickness: 0.02, k: 0.1 + 0.2 * (index % 4) })),
  outside: { fluid: 20, h: 10 },
};
const SWEEP = { vary: "/layers/2/thickness", show: "/heat_rate", between: [0.01, 0.3] };

/**
 * @param {object} problem
 * @returns {string}
 */
const link = (problem) => `${site.url}#v1.${deflateRawSync(JSON.stringify(problem)).toString("base64url")}`;

const [site, blank] = [await host("dist"), await host("scripts/lib/blank")];
const STEEL_STUDS = `${site.url}#example=studs-3-steel-covered`;
/** @type {Subject[]} */
const subjects = [
  { name: "blank page", url: blank.url, handle: "Slider", way: [1, 0] },
  { name: "temperature drag", url: site.url, handle: "Inside temperature", way: [0, 1] },
  { name: "thickness drag", url: site.url, handle: "Thickness of Rock wool", way: [-1, 0] },
  { name: "k(T) and radiation", url: link(FURNACE), handle: "Inside temperature", way: [0, 1] },
  {
    name: "the same, with a sweep open",
    url: link({ ...FURNACE, sweep: SWEEP }),
    handle: "Inside temperature",
    way: [0, 1],
  },
  { name: "section, a temperature", url: STEEL_STUDS, handle: "Inside: Temperature", way: [0, 1] },
  { name: "section, a thickness", url: STEEL_STUDS, handle: "Stud frame: Thickness", way: [0, -1] },
  { name: "blank page, CPU slowed 4 times", url: blank.url, handle: "Slider", way: [1, 0], slowdown: 4 },
  { name: "12 layers, CPU slowed 4 times", url: link(TWELVE), handle: "Inside temperature", way: [0, 1], slowdown: 4 },
];
const browser = await chromium.launch(launchOptions);

/** @type {(id: string) => string} */
const example = (id) => link(JSON.parse(readFileSync(`core/gallery/${id}.json`, "utf8")));
console.log(`To first use at 1.6 Mbit/s with 150 ms of latency, medians of ${ROUNDS} rounds`);
console.table({
  "opening page": await firstUse(browser, site.url, ROUNDS),
  "link to the steam pipe": await firstUse(browser, example("steam-pipe"), ROUNDS),
  "link to the stud wall": await firstUse(browser, example("stud-wall"), ROUNDS),
  "link with k(T), which is not plain": await firstUse(browser, link(FURNACE), ROUNDS),
});

/** @type {Reading[][]} */
const readings = subjects.map(() => []);
// The pages take turns. So if the machine is slow for a while, that affects all of them equally.
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, subject] of subjects.entries()) readings[index].push(await measure(browser, subject));
}
/** @type {(slowdown?: number) => Reading[]} */
const blankAt = (slowdown) => readings[subjects.findIndex((other) => other.slowdown === slowdown)];
console.log(`Chromium ${browser.version()}, medians of ${readings[0].length} rounds`);
console.table(
  subjects.map(({ name, slowdown }, index) => ({
    name,
    "ms per move": median(readings[index], "move").toFixed(2),
    "× blank": (median(readings[index], "move") / median(blankAt(slowdown), "move")).toFixed(2),
    "ms per idle s": median(readings[index], "idle").toFixed(2),
  })),
);
await reportMemory(browser, site.url);
await browser.close();
site.close();
blank.close();
