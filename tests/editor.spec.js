import { expect, OPENING, sum, test, unpack } from "./support/app.js";

test.beforeEach(({ app }) => app.open());

test("layers are added, duplicated, renamed, moved and removed, and undo leads back", async ({ app, page }) => {
  await app.addLayer("corck");
  await app.menu("Cork board", "Duplicate");
  await app.menu("Plaster", "Remove");
  await app.menu("Brick", "Rename…");
  await page.keyboard.type("Outer leaf\n");
  await app.menu("Outer leaf", "Move up (inwards)");
  await expect(app.layerNames()).toHaveText(["Outer leaf", "Rock wool", "Cork board", "Cork board"]);
  await app.expectHeatRate(25 / (sum(OPENING.with(1, 0)) + 0.1 / 0.039));
  await app.expectStored({ layers: [{ name: "Outer leaf" }, {}, { material: "cork", k: 0.039 }, {}] });

  for (let step = 0; step < 5; step++) await app.button("Undo").click();
  await expect(app.layerNames()).toHaveText(["Plaster", "Rock wool", "Brick"]);
  await expect(app.button("Undo")).toBeDisabled();
});

test("a layer is reordered by dragging its grip, or by keys that keep the focus", async ({ app, page }) => {
  await app.drag(app.card("Plaster").locator(".grip"), 0, 215);
  await expect(app.layerNames()).toHaveText(["Rock wool", "Brick", "Plaster"]);
  for (const order of [
    ["Rock wool", "Plaster", "Brick"],
    ["Plaster", "Rock wool", "Brick"],
  ]) {
    await expect(app.card("Plaster").locator(".grip")).toBeFocused();
    await page.keyboard.press("ArrowUp");
    await expect(app.layerNames()).toHaveText(order);
  }
});

test("the picker groups materials, and its bars are logarithmic", async ({ app, page }) => {
  await app.card("Brick").locator(".name").click();
  await expect(page.locator(".picker .group:not(:empty)")).toContainText(["Insulation", "Masonry", "Metals"]);
  const bar = (name) =>
    page
      .getByRole("option", { name })
      .locator(".bar")
      .evaluate((bar) => parseFloat(bar.style.getPropertyValue("--length")));
  const [cork, brick, copper] = [await bar(/^Cork board/), await bar(/^Brick, common/), await bar(/^Copper 401/)];
  expect((brick - cork) / (copper - cork)).toBeCloseTo(Math.log(0.72 / 0.039) / Math.log(401 / 0.039), 1);

  await page.getByRole("combobox").fill("drywall");
  await page.getByRole("option", { name: "Gypsum board" }).click();
  await app.expectHeatRate(25 / sum(OPENING.with(3, 0.08 / 0.17)));
  await app.type("Gypsum board", "Conductivity k", "0,25");
  await app.expectHeatRate(25 / sum(OPENING.with(3, 0.08 / 0.25)));
});

test("an air space stands beside still air, and both say why they differ", async ({ app, page }) => {
  await app.button("+ Add layer").click();
  await page.getByRole("combobox").fill("air gap");
  await expect(page.getByRole("option")).toContainText([
    /Air space.*ISO 6946.*Convection and radiation/,
    /Air, still.*conduction only/,
  ]);
  await page.keyboard.press("Enter");
  // ISO 6946, for 25 mm between ordinary surfaces.
  const h = 1.25 + (4 * 5.670374419e-8 * 283.15 ** 3) / (2 / 0.9 - 1);
  await app.expectHeatRate(25 / (sum(OPENING) + 1 / h));
});

test("h and contact resistance offer their typical values", async ({ app }) => {
  await app.card("Inside").getByRole("button", { name: "Typical values of h" }).click();
  await app.search("indoors wall iso");
  await app.addLayer("contact resistance");
  await app.button("Typical contact resistances").click();
  await app.search("river water");
  await app.expectHeatRate(25 / (sum(OPENING.with(0, 1 / 7.69)) + 0.00053));
});

test("the stack survives each shape, and the bore is a radius, a diameter or a standard size", async ({
  app,
  page,
}) => {
  const radii = (inner) => [inner, inner + 0.02, inner + 0.12, inner + 0.2];
  const ks = [0.46, 0.038, 0.72];
  const pipe = (r) =>
    (1 / (8 * r[0]) + sum(ks.map((k, n) => Math.log(r[n + 1] / r[n]) / k)) + 1 / (25 * r[3])) / (2 * Math.PI);
  const sphere = (r) =>
    (1 / (8 * r[0] ** 2) + sum(ks.map((k, n) => (1 / r[n] - 1 / r[n + 1]) / k)) + 1 / (25 * r[3] ** 2)) / (4 * Math.PI);
  const shape = (name) => page.getByRole("group", { name: "Shape" }).getByRole("button", { name }).click();

  await shape("Sphere");
  await app.type("Sphere", "Inner radius", "100");
  await app.expectHeatRate(25 / sphere(radii(0.1)));
  await shape("Pipe");
  await app.choice("Pipe", "Bore given as", "Diameter");
  await expect(app.field("Pipe", "Inner diameter")).toHaveValue("200");
  await app.type("Pipe", "Inner diameter", "100");
  await app.expectHeatRate(25 / pipe(radii(0.05)));
  await expect(page.locator(".table .stats")).toContainText(
    /U-value, outside area.*Heat loss per length.*U-value, inside area/,
  );

  await app.choice("Pipe", "Bore given as", "Standard pipe size…");
  await app.search("6 schedule 80");
  await app.expectStored({
    geometry: { inner_radius: 0.07318 },
    layers: [{ material: "steel-carbon", thickness: 0.01097 }, {}, {}, {}],
  });
  await expect(app.card("Pipe")).toContainText("Steel pipe, schedule 80, 6 in (DN 150)");
});

test("each condition of a face", async ({ app }) => {
  await app.menu("Outside", "Surface temperature");
  await app.expectHeatRate(25 / sum(OPENING.slice(0, 4)));
  await app.menu("Inside", "Heat input");
  await app.type("Inside", "Heat flux in q″", "10");
  await app.type("Wall", "Area", "3");
  await app.expectHeatRate(30);
  await expect(app.page.locator(".headline")).toContainText(
    `Sum of resistances${(sum(OPENING.slice(1, 4)) / 3).toFixed(3)} K/W`,
  );
  await expect(app.network.locator(".node").nth(1)).toHaveText(`${(-5 + 10 * sum(OPENING.slice(1, 4))).toFixed(1)} °C`);
  await app.menu("Inside", "Insulated");
  await expect.poll(() => app.heatRate()).toBe(0);
});

test("switching units changes what is shown and nothing that is stored", async ({ app, page }) => {
  await app.expectStored({ version: 1 });
  const before = unpack(page.url());
  await app.button("US").click();
  await expect(page.locator("output")).toHaveText("28.9 Btu/h");
  await expect(app.field("Inside", "Temperature")).toHaveValue("68");
  await expect(app.field("Rock wool", "Thickness")).toHaveValue("3.937");
  await expect(page.getByRole("row", { name: "Rock wool" }).getByRole("cell").last()).toHaveText("40.1");
  await app.field("Rock wool", "Thickness").press("Enter");
  await app.button("K").click();
  await expect(app.field("Outside", "Temperature")).toHaveValue("268.15");
  await app.expectStored({ ...before, display: { units: "us", temperature: "kelvin" } });
  await page.reload();
  await expect(app.field("Outside", "Temperature")).toHaveValue("268.15");
});

test("a field shows what it understood, and typing is one undo step", async ({ app, page }) => {
  for (const [typed, shown] of [
    ["10 cm", "100"],
    ['1/2"', "12.7"],
    ["(168.3-146.3)/2", "11"],
    ["12,5", "12.5"],
  ]) {
    await app.type("Brick", "Thickness", typed);
    await expect(app.field("Brick", "Thickness")).toHaveValue(shown);
  }
  await app.field("Brick", "Thickness").pressSequentially("678");
  await app.expectHeatRate(25 / sum(OPENING.with(3, 0.0125678 / 0.72)));
  await page.keyboard.press("Control+z");
  await expect(app.field("Brick", "Thickness")).toHaveValue("12.5");
});

test("a bad field says why, and the last good picture stays", async ({ app, page }) => {
  for (const [card, label, typed, cause] of [
    ["Brick", "Thickness", "1,200", "could be 1200 or 1.2"],
    ["Brick", "Thickness", "5 kg", "not a unit of length"],
    ["Brick", "Conductivity k", "0", "must be above zero"],
    ["Outside", "Temperature", "-300", "below absolute zero"],
  ]) {
    await app.type(card, label, typed);
    await expect(app.card(card).getByRole("alert")).toContainText(cause);
    await expect(app.field(card, label)).toHaveValue(typed);
    await app.expectHeatRate(25 / sum(OPENING));
    await page.keyboard.press("Escape");
    await expect(app.alert).toHaveCount(0);
  }
  await expect(app.button("Undo")).toBeDisabled();

  await app.field("Inside", "Temperature").fill("warm");
  await expect(app.alert).toContainText("not a number");
  await app.drag(app.handle("Inside temperature"), 0, 40);
  await expect(app.alert).toHaveCount(0);
});

test("a problem with no answer says why, gives no number, and can be undone", async ({ app, page }) => {
  await app.menu("Inside", "Heat input");
  await app.menu("Outside", "Insulated");
  await expect(app.alert).toContainText("Neither face fixes a temperature");
  expect(await app.heatRate()).toBeNaN();
  await page.locator(".refusal").getByRole("button", { name: "Undo" }).click();
  await app.type("Inside", "Heat flux in q″", "-500");
  await expect(app.alert).toContainText("below absolute zero");

  await app.expectStored({ inside: { flux: -500 } });
  await page.reload();
  await expect(app.alert).toContainText("below absolute zero");
  await app.type("Inside", "Heat flux in q″", "-5");
  await app.expectHeatRate(-5);
  await expect(app.handle("Outside temperature")).toBeVisible();
});

test("reversed flow, equal temperatures, one layer and no layer all work", async ({ app, page }) => {
  await app.type("Outside", "Temperature", "45");
  await app.expectHeatRate(-25 / sum(OPENING));
  await expect(page.locator(".headline")).toContainText("outside → inside");
  await app.menu("Plaster", "Remove");
  await app.menu("Brick", "Remove");
  await app.expectHeatRate(-25 / (1 / 8 + 0.1 / 0.038 + 1 / 25));
  await app.menu("Rock wool", "Remove");
  await app.expectHeatRate(-25 / (1 / 8 + 1 / 25));
  await app.type("Outside", "Temperature", "20");
  await expect(page.locator(".headline")).toContainText(/No heat flows.*20\.0 °C.*0\.165 K\/W/);
  await expect(page.locator("main")).not.toContainText(/NaN|inf|−0(\.0+)?(?![.\d])/);
});
