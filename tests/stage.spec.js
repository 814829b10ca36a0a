// The stage, its views and its headline.

import { readdirSync } from "node:fs";
import { OPENING, expect, link, sum, test } from "./support/app.js";
import { canvasTexts, coveredByHandles, labelFaults, recordCanvasText, sketchFaults } from "./support/drawing.js";

const EXAMPLES = readdirSync("core/gallery").map((name) => name.replace(".json", ""));

/** A plate of 20 kJ/K behind a film of 10 W/K. It cools as one lump, with τ = 2000 s. */
const COOLING = {
  geometry: { shape: "plane" },
  inside: { insulated: true },
  layers: [{ name: "Plate", thickness: 0.01, k: 5000, density: 2000, specific_heat: 1000 }],
  outside: { fluid: 0, h: 10 },
  transient: { initial: 100, time: 4000 },
};

const scene = (page) => page.locator("[data-view]");
const lead = (page) => page.locator(".headline .main");
const views = (page) => page.getByRole("group", { name: "View", exact: true }).getByRole("button");

/** Shows each view in turn, and gives its name. A problem that has only the profile offers no choice. */
async function* eachView(app) {
  const names = await views(app.page).allTextContents();
  if (names.length === 0) yield "Profile";
  for (const name of names) {
    await app.view(name);
    yield name;
  }
}

test.use({ reducedMotion: "reduce" });

test("the opening screen offers no views, and writes each k and h on the profile", async ({ app, page }) => {
  await recordCanvasText(page);
  await app.open();
  await expect(scene(page)).toHaveAttribute("data-view", "profile");
  await expect(views(page)).toHaveCount(0);
  expect((await canvasTexts(page)).join("|")).toMatch(/h = 8.*h = 25.*k = 0\.46.*k = 0\.038.*k = 0\.72/);
  await app.button("US").click();
  await expect.poll(async () => (await canvasTexts(page)).join("|")).toContain(`k = ${(0.72 / 1.730735).toFixed(3)}`);
});

test("a view survives a link, is no undo step, and keeps the hooks of the page", async ({ app, page }) => {
  await app.open("#example=finned-tube");
  const watts = await app.heatRate();
  for (const [name, word] of [
    ["Fin", "fin"],
    ["Rings", "section"],
  ]) {
    await app.view(name);
    await app.expectStored({ display: { view: word } });
    await expect(app.button("Undo")).toBeDisabled();
    await page.reload();
    await expect(scene(page)).toHaveAttribute("data-view", word);
    await app.expectHeatRate(watts);
    await expect(app.handle("Outside temperature")).toBeVisible();
  }
  await app.drag(app.handle("Inside temperature"), 0, 40);
  await app.expectHeatRate((watts * ((await app.value("Inside temperature")) - 20)) / 70);
  await app.button("Undo").click();
  await app.expectHeatRate(watts);
  await expect(scene(page)).toHaveAttribute("data-view", "section");
});

test("the headline answers what was asked", async ({ app, page }) => {
  await app.open({ ...COOLING, ask: { vary: "/transient/time", until: "/transient/temperatures/1", equals: 50 } });
  await expect(lead(page)).toHaveText(`Outside face reaches 50.0 °C after${((2000 * Math.LN2) / 60).toFixed(1)} min`);

  await app.open(COOLING);
  await expect(lead(page)).toHaveText(`Centre (inside face), now${(100 * Math.exp(-2)).toFixed(1)} °C`);
  await app.tab("Table").click();
  await expect(page.locator(".headline")).not.toContainText(/\b0 W/);
  await expect(page.locator("output")).toHaveAttribute("data-si", "0");

  // 100 K drive 50 W through 2 K/W, which is 200 mm at k = 0.1.
  const wall = { geometry: { shape: "plane" }, inside: { temperature: 100 }, outside: { temperature: 0 } };
  const ask = { vary: "/layers/0/thickness", until: "/heat_rate", equals: 50 };
  await app.open({ ...wall, layers: [{ name: "Cork", thickness: 0.05, k: 0.1 }], ask });
  await expect(page.locator(".headline")).toContainText(
    /Cork: Thickness for 50.0 W.*200 mmThe figure has 50 mm, which gives200 W$/,
  );
  await app.button("Apply").click();
  await expect(page.locator(".headline")).not.toContainText("The figure has");
});

test("a fin shows its own curve, in its view and in the profile", async ({ app, page }) => {
  await recordCanvasText(page);
  await app.open("#example=pin-fin");
  // Incropera, table 3.4, case A.
  const m = Math.sqrt((4 * 100) / (398 * 0.005));
  const tip = 25 + 75 / (Math.cosh(m * 0.08) + (100 / (m * 398)) * Math.sinh(m * 0.08));
  await expect(scene(page)).toHaveAttribute("data-view", "fin");
  await expect(page.locator(".view")).toContainText(`tip ${tip.toFixed(1)} °C`);
  await expect(page.locator(".headline")).toContainText(/^Through the fin.*Fin efficiency/);
  await app.view("Profile");
  await expect.poll(() => canvasTexts(page)).toContain(`fin tip: ${tip.toFixed(1)}`);
});

test("the moment of a run drags on its chart, by mouse and by key", async ({ app, page }) => {
  await app.open(COOLING);
  const handle = "Moment on the chart";
  await app.drag(app.handle(handle), -300, 0);
  const minutes = await app.value(handle);
  expect(minutes).toBeLessThan(45);
  await expect(lead(page)).toContainText((100 * Math.exp(-0.03 * minutes)).toFixed(1));
  await app.handle(handle).press("Home");
  await expect(lead(page)).toContainText("100.0");
  await expect(app.button("Undo")).toBeDisabled();
});

test("a file and a print show the view that is on the stage", async ({ app, page }) => {
  for (const [example, view, text] of [
    ["critical-radius", "Chart", "greatest loss"],
    ["furnace-heating-up", "Chart", "Behind Fireclay brick"],
    ["pin-fin", "Fin", "Distance from the base"],
    ["steam-pipe", "Rings", "at r = 95.15 mm"],
  ]) {
    await app.open(`#example=${example}`);
    await app.view(view);
    const { bytes } = await app.saved(() => app.toolbar("File", "Figure as SVG"));
    expect(bytes.toString()).toContain(text);
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await expect(page.locator(".handout figure")).toContainText(text);
  }
  await app.tab("Working").click();
  await app.button("Step through it").click();
  expect((await app.saved(() => app.toolbar("File", "Figure as SVG"))).bytes.toString()).toContain(">Given<");
});

test("a name stays text in every view", async ({ app, page }) => {
  const name = "<img src=x onerror=alert(1)>";
  const layers = [{ ...COOLING.layers[0], name }, COOLING.layers[0]];
  await app.open({ ...COOLING, layers, geometry: { shape: "cylinder", inner_radius: 0.01 } });
  await expect(page.locator(".view")).toContainText(name);
  await app.view("Rings");
  await expect(page.locator(".view")).toContainText("<img src=x");
  await expect(page.locator("img")).toHaveCount(0);
});

test.describe("on a laptop", () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  for (const half of [0, 1]) {
    test(`every example opens whole, and every view has clear labels (${half + 1} of 2)`, async ({ app, page }) => {
      test.slow();
      await recordCanvasText(page);
      await app.open();
      for (const id of EXAMPLES.filter((_, index) => index % 2 === half)) {
        await app.open(`#example=${id}`);
        await expect(page.locator(".figure-rest"), id).toBeInViewport({ ratio: 1 });
        await expect(page.getByRole("tablist"), id).toBeInViewport({ ratio: 1 });
        expect(await page.locator(".stage").evaluate((stage) => stage.scrollTop), id).toBe(0);
        for await (const name of eachView(app)) {
          await app.drawn();
          await app.drawn();
          const faults = [
            ...(await labelFaults(page)),
            ...(await sketchFaults(page)),
            ...(await coveredByHandles(page)),
          ];
          expect(faults, `${id}, ${name}`).toEqual([]);
        }
      }
    });
  }
});

test.describe("in Present", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test("the view gets half the height, and the network can be put away and brought back", async ({ app, page }) => {
    const height = async () => (await scene(page).boundingBox()).height;
    for (const address of [
      "example=critical-radius",
      "example=furnace-heating-up",
      "example=stud-wall",
      "lesson=pipes",
    ]) {
      await app.open(`?present#${address}`);
      await expect.poll(height, address).toBeGreaterThanOrEqual(768 / 2);
      await expect(page.locator(".figure-rest")).toBeInViewport();
    }
    await expect(app.network).toBeInViewport({ ratio: 1 });
    const before = await height();
    await app.button("Hide network").click();
    await expect(app.network).toBeHidden();
    expect(await height()).toBeGreaterThan(before + 100);
    await app.button("Show network").click();
    await expect(app.network).toBeVisible();
  });

  test("the clicker goes through the working with each layer lit, and then on in the lesson", async ({ app, page }) => {
    const wall = { version: 1, ...COOLING, inside: { temperature: 50 }, transient: undefined };
    const steps = [{ problem: { ...wall, display: { view: "working" } } }, { caption: "Done", problem: wall }];
    await app.open(`?present${link({ lesson: { steps } })}`);
    const count = Number((await page.locator(".staged header span").textContent()).split("/")[1]);
    const lit = [];
    for (let step = 1; step <= count; step++) {
      await expect(page.locator(".staged header span")).toHaveText(`${step}/${count}`);
      await expect(page.locator(".press").last()).toBeInViewport();
      const place = await page.locator(".press:last-child .step").first().getAttribute("data-place");
      lit.push({ place, isLit: await page.locator(".glow").isVisible() });
      await page.keyboard.press("PageDown");
    }
    expect(new Set(lit.filter(({ place }) => place === "0").map(({ isLit }) => isLit))).toEqual(new Set([true]));
    await expect(page.getByRole("navigation")).toContainText("Done");
    await expect(scene(page)).toHaveAttribute("data-view", "profile");
  });

  test("without a lesson, the clicker begins the working", async ({ app, page }) => {
    await app.open("?present");
    await page.keyboard.press("PageDown");
    await expect(page.locator(".staged h2")).toHaveText("Given");
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageUp");
    await expect(page.locator(".staged header span")).toHaveText(/^1\//);
    await page.keyboard.press("PageUp");
    await expect(scene(page)).toHaveAttribute("data-view", "profile");
  });

  test("a value that was solved for can be applied", async ({ app, page }) => {
    await app.open("?present#example=safe-surface");
    await expect(page.locator(".unapplied")).toContainText(/The figure has 8\smm/);
    await app.button("Apply the answer").click();
    await expect(page.locator(".unapplied")).toHaveCount(0);
    await expect(page.locator("#description")).toContainText("and 50.0 °C");
  });

  test("Values stays open while handles are dragged and the clicker is pressed, and has probes", async ({
    app,
    page,
  }) => {
    await app.open("?present#lesson=composite-walls");
    await app.button("Values").click();
    await app.drag(app.handle("Inside temperature"), 0, 60);
    const inside = await app.value("Inside temperature");
    await expect(app.field("Inside", "Temperature")).toHaveValue(String(inside));
    await app.button("Add a probe").click();
    await expect(app.card("Probes")).toContainText((inside / 2).toFixed(1));
    await app.field("Inside", "Temperature").press("PageDown");
    await expect(page.getByRole("navigation")).toContainText("2/");
    await expect(app.field("Rock wool", "Conductivity k")).toBeVisible();
  });

  test("a class can guess one moment of a run", async ({ app, page }) => {
    await recordCanvasText(page);
    await app.open(`?present${link(COOLING)}`);
    await app.handle("Time").fill("50");
    await app.button("Hide answers").click();
    await app.handle("Time").fill("100");
    await app.expectStored({ predict: { time: 2000 } });
    await page.reload();
    await expect(page.locator(".clock")).toHaveText(/33\.3\smin/);
    const truth = 100 / Math.E;
    await page.mouse.move(500, 400);
    expect((await page.locator("main").textContent()) + (await canvasTexts(page))).not.toContain(truth.toFixed(1));
    await app.handle("Guess: Outside face").press("PageUp");
    const error = (await app.value("Guess: Outside face")) - truth;
    await app.button("Reveal").click();
    await expect(page.locator(".figure-remarks")).toContainText(`Outside face, ${error.toFixed(1)} K too high`);
    await expect(lead(page)).toContainText(truth.toFixed(1));
  });
});

test("the keyboard skips to the first handle, and meets the cards before the figure", async ({ app, page }) => {
  await app.open();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to the figure" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(app.handle("Inside temperature")).toBeFocused();
  await app.expectHeatRate(25 / sum(OPENING));
  await app.button("Present").focus();
  await page.keyboard.press("Tab");
  await expect(app.card("Inside").getByRole("button").first()).toBeFocused();
});

for (const [name, viewport] of [
  ["upright", { width: 390, height: 844 }],
  ["on its side", { width: 844, height: 390 }],
]) {
  test.describe(`on a phone that is ${name}`, () => {
    test.use({ viewport, hasTouch: true, isMobile: true });

    test("cards and tabs are one tap apart, the figure stays in view, and handles are large", async ({ app, page }) => {
      await app.open("#example=steam-pipe");
      for (const [tab, content] of [
        ["Working", ".check"],
        ["Table", ".table thead"],
        ["Inputs", ".editor > :first-child"],
        ["What if", ".tool-list li"],
      ]) {
        await expect(app.tab(tab)).toBeInViewport({ ratio: 1 });
        await app.tab(tab).tap();
        await expect(page.locator(content).first()).toBeInViewport();
        await page
          .locator(tab === "Inputs" ? ".card" : "[role=tabpanel] > * > *")
          .last()
          .scrollIntoViewIfNeeded();
        await expect(scene(page)).toBeInViewport({ ratio: 0.99 });
      }
      for (const handle of await page.locator(".handle").all()) {
        const { width, height } = await handle.boundingBox();
        expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
      }
    });
  });
}
