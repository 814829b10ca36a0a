// Air spaces, condensation and mould.

import { expect, test } from "./support/app.js";

const lead = (page) => page.locator(".headline .main");
const findings = (page) => page.locator(".findings");

/** The saturation pressure of ISO 13788, in Pa. */
const saturation = (t) => 610.5 * Math.exp(t >= 0 ? (17.269 * t) / (237.3 + t) : (21.875 * t) / (265.5 + t));

const FRAME = {
  geometry: { shape: "plane" },
  inside: { fluid: 20, h: 8 },
  layers: [
    { name: "Wool", thickness: 0.008, k: 0.04, mu: 25 },
    { name: "Sheet", sd: 5 },
    { name: "Board", thickness: 0.01, k: 0.5, mu: 10 },
  ],
  outside: { fluid: -5, h: 25 },
  moisture: { inside: 0.5, outside: 0.8 },
  display: { tool: "limits" },
};
/** What condenses on the sheet, in g/(m²·day). */
const behindWool = saturation(-5 + (25 * 0.06) / 0.385);
const RATE = 2e-10 * ((0.5 * saturation(20) - behindWool) / 0.2 - (behindWool - 0.8 * saturation(-5)) / 5.1) * 86_400e3;

async function chooseIn(app, page, label, item) {
  await page.getByRole("button", { name: new RegExp(`^${label}`) }).click();
  await app.choose(item);
}

test("a wall dries when its membrane moves to the warm side, and undo wets it again", async ({ app, page }) => {
  await app.open(FRAME);
  await expect(lead(page)).toContainText(`Condensation in the wall${RATE.toFixed(1)}`);
  await expect(findings(page)).toContainText(/between “Wool” and “Sheet”.*Mould is a risk.*12\.6.*air leaks and rain/s);
  await app.view("Chart");
  await expect(page.getByRole("img", { name: /Pressure.*sd/ })).toBeVisible();

  await app.menu("Sheet", "Move up (inwards)");
  await expect(lead(page)).toContainText("None");
  await app.button("Undo").click();
  await expect(lead(page)).toContainText(RATE.toFixed(1));
  await app.tab("Working").click();
  await expect(page.getByRole("tabpanel")).toContainText("Condensation and mould");
});

test("the least sd of a membrane is solved for, and is in perms for US units", async ({ app, page }) => {
  const [wool, sheet, board] = FRAME.layers;
  await app.open({ ...FRAME, layers: [{ ...sheet, sd: 0.05 }, wool, board] });
  await page.getByRole("button", { name: /least sd/ }).click();
  const least = (0.1 * (0.5 * saturation(20) - behindWool)) / (behindWool - 0.8 * saturation(-5)) - 0.2;
  await expect(lead(page)).toContainText(least.toPrecision(3));
  await app.button("US").click();
  await expect(app.field("Sheet", "Vapour permeance")).toHaveValue(/^69\.9/);
});

test("a layer without a μ is named, and takes a μ or an sd", async ({ app, page }) => {
  await app.open({ ...FRAME, moisture: undefined, layers: [{ name: "Felt", thickness: 0.1, k: 0.05 }] });
  await app.button("Follow the vapour through the wall").click();
  await expect(findings(page)).toContainText("passes through “Felt”");
  await app.type("Felt", "Vapour factor μ", "2");
  await expect(lead(page)).toContainText("Condensation in the wall");
  await app.field("Felt", "Vapour factor μ").fill("3 m");
  await page.keyboard.press("Enter");
  await expect(app.field("Felt", "Vapour resistance sd")).toHaveValue("3");
});

test("a year is chosen, typed or pasted, and survives a reload", async ({ app, page }) => {
  await app.open(FRAME);
  await chooseIn(app, page, "Year", "Hot and humid (made up)");
  await expect(findings(page)).toContainText("Month by month");
  await expect(page.getByRole("img", { name: /Water held/ })).toBeVisible();

  await chooseIn(app, page, "Year", "Paste your own…");
  await page.getByLabel("The months").fill("20;50\n".repeat(11));
  await expect(page.getByRole("dialog")).toContainText("This text has 11");
  await page.getByLabel("The months").fill("20;50\n".repeat(12));
  await app.button("Use this year").click();
  await expect(findings(page)).toContainText("the wall stays dry");

  // Only November is cold. So the year starts there, but its fields stay in their row.
  await page.getByText("The weather of each month").click();
  const before = page.url();
  await app.type("Months", "Temperature outside", "-5", 10);
  await expect(findings(page)).toContainText("at the end of November");
  await expect(app.field("Months", "Temperature outside", 10)).toHaveValue("−5");
  await expect.poll(() => page.url()).not.toBe(before);
  await page.reload();
  await expect(findings(page)).toContainText("at the end of November");
});

test("an air space gets a foil face, and a ventilated one cuts off what lies beyond it", async ({ app, page }) => {
  const layers = [
    { name: "Wall", thickness: 0.1, k: 0.1 },
    { thickness: 0.005, air: "horizontal" },
    { name: "Cladding", thickness: 0.1, k: 0.2 },
  ];
  await app.open({ ...FRAME, moisture: undefined, display: undefined, layers });
  const space = (other) => 1 / (5 + (4 * 5.670374419e-8 * 283.15 ** 3) / (1 / 0.9 + 1 / other - 1));
  await app.expectHeatRate(25 / (1.665 + space(0.9)));
  await chooseIn(app, page, "The space is", "Closed, with a foil face");
  await app.expectHeatRate(25 / (1.665 + space(0.05)));
  await chooseIn(app, page, "The space is", "Ventilated");
  await app.expectHeatRate(25 / (1.125 + 0.13));
  await expect(app.card("Cladding")).toContainText("counts for nothing");
});

test("with a section, the verdict on the face uses its coldest spot", async ({ app, page }) => {
  await app.open("#example=studs-2-steel");
  await app.tab("What if").click();
  await app.button("Condensation and touch").click();
  await chooseIn(app, page, "Dew point of", "The inside air");
  await expect(findings(page)).toContainText(/coldest spot of the inside face.*stays dry.*Mould is a risk/s);
});

test("the gallery is searched", async ({ app, page }) => {
  await app.open(FRAME);
  await app.button("Examples").click();
  await page.getByRole("searchbox").fill("ventilated ROOF");
  await expect(page.locator(".gallery a:visible")).toHaveText([/A ventilated roof/]);
  await page.getByRole("searchbox").fill("zebra");
  await expect(page.locator(".gallery")).toContainText("No example has these words.");
});
