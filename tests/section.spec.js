// The wall in two dimensions.

import { cells, expect, test } from "./support/app.js";
import { canvasTexts, recordCanvasText } from "./support/drawing.js";

const lead = (page) => page.locator(".headline .main");
const field = (page) => page.locator(".field-view canvas[role=img]");

/** Between held faces no heat moves sideways, so U = (f·1 + (1 − f)·0.04)/0.1 for a stud with the share f. */
const HELD = {
  geometry: { shape: "plane" },
  inside: { temperature: 20 },
  layers: [
    {
      name: "Frame",
      thickness: 0.1,
      parallel: [
        { name: "Stud", fraction: 0.1, k: 1 },
        { name: "Wool", fraction: 0.9, k: 0.04 },
      ],
    },
  ],
  outside: { temperature: 0 },
};
const WITH_SECTION = { ...HELD, section: { height: 0.4 } };
const uOf = (share) => (share + (1 - share) * 0.04) / 0.1;

test("a stud wall offers its section, and takes its studs as widths at a spacing", async ({ app, page }) => {
  await app.open(HELD);
  await app.view("Section");
  await expect(lead(page)).toContainText(`True U-value${uOf(0.1).toFixed(2)}`);
  await expect(page.locator(".headline")).toContainText(`Extra loss ψ along a stud${(0.04 * 9.6).toFixed(3)}`);
  await app.expectHeatRate(20 * uOf(0.1));

  await app.type("Frame", "Width", "38");
  await app.type("Section", "Spacing", "600");
  await expect(app.field("Frame", "Width", 1)).toHaveValue("562");
  await expect(lead(page)).toContainText(uOf(38 / 600).toFixed(2));
  await app.type("Section", "Spacing", "30");
  await expect(app.card("Section")).toContainText("must together fill the spacing");
  await page.keyboard.press("Escape");

  await page.reload();
  await expect(field(page)).toHaveAccessibleName(/100 mm thick, and repeats every 600 mm/);
  await app.menu("Section", "Remove the section");
  await expect(page.locator(".scene")).toHaveAttribute("data-view", "profile");
  await app.button("Undo").click();
  await expect(field(page)).toBeVisible();
});

test("the steel wall lies between its bounds, with its coldest spot marked", async ({ app, page }) => {
  await recordCanvasText(page);
  const { problem, expect: known } = (await import("../core/tests/cases/section.json", { with: { type: "json" } }))
    .default[4];
  await app.open({ ...problem, humidity: { side: "inside", relative: 0.7 } });
  await expect(lead(page)).toContainText(known["/section/u"].toFixed(3));
  const bounds = ["/heat_rate_adiabatic_paths", "/heat_rate"].map((name) => (known[name] / 300).toPrecision(3));
  await expect(page.locator(".bounds svg")).toHaveAccessibleName(new RegExp(`${bounds[0]}.*${bounds[1]}`));
  const coldest = `Coldest ${known["/section/inside_min"].toFixed(1)} °C, below the dew point`;
  await expect.poll(() => canvasTexts(page)).toContain(coldest);

  const svg = (await app.saved(() => app.toolbar("File", "Figure as SVG"))).bytes.toString();
  expect(svg).toContain(coldest);
  const rows = cells((await app.saved(() => app.toolbar("File", "Section as CSV"))).bytes);
  expect(Number(rows[0][1]) / known["/section/u"]).toBeCloseTo(1, 2);
  expect(rows.length).toBeGreaterThan(1000);
});

test("sizes and temperatures are dragged on the field, and it is refined at rest", async ({ app, page }) => {
  await app.open(WITH_SECTION);
  await page.locator(".field-view").evaluate((view) => {
    const look = () => (window.wasRough ||= view.classList.contains("rough"));
    new MutationObserver(look).observe(view, { attributes: true });
  });
  await app.pull(app.handle("Frame: Width of Stud"), 60, 0);
  await expect.poll(() => page.evaluate(() => window.wasRough)).toBe(true);
  await expect(page.locator(".field-view")).not.toHaveClass(/rough/);
  await page.mouse.up();
  const width = await app.value("Frame: Width of Stud");
  expect(width).toBeGreaterThan(60);
  await expect(lead(page)).toContainText(uOf(width / 400).toFixed(2));
  await app.button("Undo").click();

  await app.handle("Frame: Thickness").press("ArrowUp");
  expect(await app.value("Frame: Thickness")).toBeLessThan(100);
  await app.button("Undo").click();
  await app.drag(app.handle("Inside: Temperature"), 0, 40);
  const inside = await app.value("Inside: Temperature");
  expect(inside).toBeLessThan(20);
  await app.expectHeatRate(inside * uOf(0.1));
});

test("pointing reads the field, and a click pins a point or removes it", async ({ app, page }) => {
  await app.open(WITH_SECTION);
  const [far, stud] = [
    await app.centre(app.handle("Frame: Thickness")),
    await app.centre(app.handle("Frame: Width of Stud")),
  ];
  await page.mouse.move(stud.x + 120, far.y - 30);
  await expect(page.locator(".field-view .readout")).toContainText("q″ = 8.00 W/m²");
  await page.mouse.click(stud.x + 120, far.y - 30);
  const depth = Number(await app.field("Section", "Depth x").inputValue());
  await expect(app.card("Section")).toContainText(`${(20 - depth / 5).toFixed(1)} °C, 8.00 W/m²`);
  await page.mouse.click(stud.x + 120, far.y - 30);
  await expect(app.field("Section", "Depth x")).toHaveCount(0);
});

test("its U is solved for, swept, worked and checked", async ({ app, page }) => {
  const question = { vary: "/layers/0/thickness", until: "/section/u" };
  await app.open({ ...WITH_SECTION, ask: { ...question, equals: uOf(0.1) / 2 } });
  await expect(page.locator(".answers")).toContainText("200.0 mm", { timeout: 20_000 });
  await app.button("Apply").click();
  await app.tab("Working").click();
  await expect(page.getByRole("tabpanel")).toContainText(/two bounds on U.*node equation.*mesh.*energy is conserved/s);
  const answer = page.getByRole("textbox", { name: "My answer" });
  await answer.fill("0.68");
  await answer.press("Enter");
  await expect(page.locator(".check .verdict")).toContainText("Right");

  await app.open({ ...WITH_SECTION, sweep: { vary: question.vary, show: question.until, between: [0.05, 0.29] } });
  await expect(page.locator(".scene")).toHaveAttribute("data-view", "chart");
  const rows = cells((await app.saved(() => page.getByRole("button", { name: /CSV/ }).click())).bytes);
  expect(Number(rows[1][1])).toBeCloseTo(2 * uOf(0.1), 6);
});

test("a new block takes a condition on each edge", async ({ app, page }) => {
  await app.open();
  await app.toolbar("File", "New problem…");
  await app.choose("Block in two dimensions");
  await app.choice("Section", "Top edge", "Surface temperature");
  await app.choice("Section", "Bottom edge", "Heat input");
  for (const face of ["Inside", "Outside"]) await app.menu(face, "Insulated");
  // 100 W/m² cross 1 m of k = 1 to the top, which is held at 20 °C.
  await expect(lead(page)).toContainText("Highest temperature120.0");
  await app.tab("Working").click();
  await expect(page.getByRole("tabpanel")).toContainText("energy is conserved");
});
