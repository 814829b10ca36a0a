import { OPENING, cells, expect, sum, test } from "./support/app.js";
import { canvasTexts, labelFaults, recordCanvasText } from "./support/drawing.js";

/** A plate of 20 kJ/K behind a film of 10 W/K. It conducts so well that it cools as one lump, with τ = 2000 s. */
const PLATE = {
  geometry: { shape: "plane" },
  inside: { insulated: true },
  layers: [{ name: "Plate", thickness: 0.01, k: 5000, density: 2000, specific_heat: 1000 }],
  outside: { fluid: 0, h: 10 },
  transient: { initial: 100, time: 4000 },
};

const countFrames = (page) =>
  page.evaluate(async () => {
    let frames = 0;
    const ask = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) => (frames++, ask(callback));
    await new Promise((done) => setTimeout(done, 500));
    window.requestAnimationFrame = ask;
    return frames;
  });

test("it plays, takes edits meanwhile, and does no work once paused", async ({ app, page }) => {
  await app.open();
  await app.tab("Over time").click();
  await app.button("Watch it get there").click();
  await expect.poll(() => app.handle("Time").inputValue().then(Number)).toBeGreaterThan(3);
  await app.drag(app.handle("Inside temperature"), 0, 30);
  await app.expectHeatRate(((await app.value("Inside temperature")) + 5) / sum(OPENING));
  expect(await countFrames(page)).toBeGreaterThan(0);
  await app.button("Pause").click();
  await app.drawn();
  expect(await countFrames(page)).toBe(0);
  await app.view("Profile");
  await expect(app.network).toContainText(`${(0.08 * 1.92 * 835).toFixed(0)} kJ/K`);
  await app.button("Undo").click();
  await app.button("Undo").click();
  await expect(app.button("Watch it get there")).toBeVisible();
});

test("scrubbing shows that moment, with the numbers of the lumped law, in either system", async ({ app, page }) => {
  await recordCanvasText(page);
  await app.open(PLATE);
  await app.handle("Time").fill("100");
  await expect.poll(() => canvasTexts(page)).toContain((100 / Math.E).toFixed(1));
  expect(await labelFaults(page)).toEqual([]);
  await expect(page.locator(".headline")).toContainText(
    `Energy given up, for one face${(2000 * (1 - 1 / Math.E)).toFixed(0)} kJ`,
  );
  await expect(page.locator(".findings")).toContainText(
    /time constant is 33.3\smin.*steady state after 99.9\smin.*2.00×10⁻⁵.*lumped model applies/,
  );
  await expect(page.locator(".chart").first()).toContainText("Lumped model");

  await app.button("US").click();
  await app.choice("Settings", "Find a time for", "Outside face");
  await app.type("Settings", "Target", "122");
  await page.reload();
  await expect(page.locator(".when")).toHaveText(
    `Outside face: 122.0 °F is reached after ${((2000 * Math.LN2) / 60).toFixed(1)} min.`,
  );
  await app.type("Settings", "Target", "20");
  await expect(app.alert).toContainText("never passes");
});

test("the curves are saved as CSV", async ({ app }) => {
  await app.open(PLATE);
  await app.type("Settings", "Duration", "2 h");
  const [heading, ...rows] = cells((await app.saved(() => app.button("Save the curves as CSV").click())).bytes);
  expect([heading[0], heading[2], heading.at(-1), rows.at(-1)[0]]).toEqual([
    "Time (min)",
    "Outside face (°C)",
    "Energy stored (kJ)",
    "120",
  ]);
  for (const [minutes, , degrees] of rows) expect(Number(degrees)).toBeCloseTo(100 * Math.exp(-0.03 * minutes), 2);
});

test("a solid with no density is named and its fields are offered; layers that store nothing are listed", async ({
  app,
  page,
}) => {
  const layers = [
    { name: "Plate", thickness: 0.01, k: 5000 },
    { name: "Felt", thickness: 0.01, resistance: 0.1 },
  ];
  await app.open({ ...PLATE, layers });
  await expect(app.alert).toContainText(/Layer 1\s\(Plate\): .* give its density and its specific heat/);
  await app.fill("Storage", { "Density ρ": "2000", "Specific heat c": "1000" });
  await expect(page.locator(".findings")).toContainText(/time constant is 66.7\smin.*store no heat: Felt/);
  await expect(app.card("Storage")).toHaveCount(0);
});

test("a cold front starts from the pinned steady state, and a daily cycle has a lag", async ({ app, page }) => {
  await app.open();
  await app.tab("Over time").click();
  await app.button("Watch it get there").click();
  await app.choice("Settings", "Starts from", "The pinned steady state");
  await app.type("Outside", "Temperature", "-20");
  await app.view("Profile");
  await app.handle("Time").fill("0");
  await expect(app.network).toContainText(`${(-5 + (25 * OPENING[4]) / sum(OPENING)).toFixed(1).replace("-", "−")} °C`);
  await app.choice("Settings", "Daily cycle", "Outside");
  await app.expectStored({
    outside: { fluid: { mean: -20, amplitude: 10, period: 86400 } },
    transient: { initial: "compare" },
  });
  await expect(page.locator(".findings")).toContainText(
    /arrives inside with a time lag of [\d.]+\sh\. Its amplitude is/,
  );
});

test("a body with no steady state is still shown, and the other tabs say why they are empty", async ({ app, page }) => {
  await app.open("#example=steel-feels-colder");
  await app.view("Profile");
  await expect(app.network).toContainText("21.1 °C");
  await app.tab("Table").click();
  await expect(page.getByRole("tabpanel")).toContainText("this body has none");
  await expect(page.locator("output")).not.toHaveAttribute("data-si");
});

test("a pinned design moves as a dashed line", async ({ app, page }) => {
  await recordCanvasText(page);
  await app.open("#example=steel-feels-colder");
  await app.handle("Time").fill("100");
  await expect(page.locator(".chart")).toContainText("Behind Skin (with Oak)");
  await app.view("Profile");
  await expect.poll(() => canvasTexts(page)).toContain("with Oak");
  await expect(app.network).not.toContainText("q =");
});

test("with reduced motion nothing plays by itself, and Play does not glide", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  await app.tab("Over time").click();
  await app.button("Watch it get there").click();
  await app.button("Play").click();
  expect(await countFrames(page)).toBe(0);
  await expect(app.handle("Time")).toHaveValue("20");
});
