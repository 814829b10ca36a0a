// The starts of a run, heat stores, endless layers and schedules.

import { expect, test } from "./support/app.js";

const lead = (page) => page.locator(".headline .main");
const sheet = (page) => page.getByRole("dialog");

/** A store of 1000 J/K behind a film of 10 W/K, so τ = 100 s. */
const lump = (fluid, time) => ({
  geometry: { shape: "plane" },
  inside: { insulated: true },
  layers: [{ name: "Tank", mass: 1, specific_heat: 1000 }],
  outside: { fluid, h: 10 },
  transient: { initial: 0, time },
});

const STEP = [
  [0, 0],
  [100, 0],
  [100, 50],
];

/** What the lump reads after it has been in a fluid at this temperature for this time. */
const warmed = (fluid, seconds) => (fluid * (1 - Math.exp(-seconds / 100))).toFixed(1);

async function start(app, page, name) {
  await app.open();
  await app.button("Examples").click();
  await page.getByRole("button", { name }).click();
}

test.use({ reducedMotion: "reduce" });

for (const name of ["Plate in a fluid", "Rod in a fluid", "Ball in a fluid", "Uniform body", "Very thick solid"]) {
  test(`the start “${name}” shows a run`, async ({ app, page }) => {
    await start(app, page, name);
    await expect(lead(page)).toContainText(/now.*°C/);
    await expect(app.alert).toHaveCount(0);
  });
}

test("a plate is given by its whole thickness", async ({ app, page }) => {
  await start(app, page, "Plate in a fluid");
  await app.type("Plate", "Whole plate, 2L", "40");
  await app.expectStored({ layers: [{ thickness: 0.02 }] });
});

test("a store gets its mass and its area from the size of a ball, as one undo step", async ({ app, page }) => {
  await app.open(lump(50, 100));
  await expect(lead(page)).toContainText("Tank, now");
  await expect(lead(page)).toContainText(warmed(50, 100));
  await page.getByRole("button", { name: "Work out its size" }).click();
  await sheet(page).getByRole("textbox", { name: "Diameter" }).fill("10 cm");
  await sheet(page).getByRole("textbox", { name: "Density" }).fill("6000");
  await app.button("Use this body").click();
  await app.expectStored({
    geometry: { area: expect.closeTo(Math.PI / 100, 6) },
    layers: [{ mass: expect.closeTo(Math.PI, 4) }],
  });

  // Bi = h·(D/6)/k = 0.333.
  await app.type("Tank", "k, for Bi", "0.5");
  await expect(app.card("Tank").locator(".warning")).toContainText("0.333");
  await app.button("Undo").click();
  await app.button("Undo").click();
  await app.expectStored({ layers: [{ mass: 1 }] });
});

test("the depth of frost in endless ground is solved for", async ({ app, page }) => {
  await app.open("#example=frost-depth");
  // erf(η) = 10/25 at η = 0.370807, and x = 2η·√(αt).
  const depth = 2000 * 0.370807 * Math.sqrt(1.5e-7 * 90 * 86400);
  await expect(lead(page)).toContainText(depth.toFixed(0), { timeout: 30_000 });
  await app.tab("What if").click();
  await expect(page.getByRole("tabpanel")).not.toContainText("steady state that the faces decide");
});

test("a point of a schedule is dragged, moved by keys and typed", async ({ app, page }) => {
  await app.open(lump({ schedule: STEP }, 200));
  await expect(lead(page)).toContainText(warmed(50, 100));
  const last = "Point 3 of the schedule";
  await app.drag(app.handle(last), 0, 25);
  const dragged = await app.value(last);
  expect(dragged).toBeLessThan(50);
  await app.handle(last).press("ArrowUp");
  expect(await app.value(last)).toBeGreaterThan(dragged);

  await page.getByText("The points as a table").click();
  await page.locator(".schedule details").getByRole("textbox").last().fill("80");
  await page.keyboard.press("Enter");
  await expect(lead(page)).toContainText(warmed(80, 100));
  await app.expectStored({ outside: { fluid: { schedule: [STEP[0], STEP[1], [100, 80]] } } });
});

test("a face gets a schedule from its menu, and the fire curve from the patterns", async ({ app }) => {
  await app.open(lump(50, 100));
  await app.menu("Outside", "Temperature follows a schedule");
  await app.choice("Outside", "Schedule", "The standard fire, ISO 834");
  // ISO 834 gives 945 °C after one hour.
  const schedule = expect.arrayContaining([[3600, expect.closeTo(945, 0)]]);
  await app.expectStored({ outside: { fluid: { schedule } } });
});

test("a logger's table with clock times and decimal commas becomes a schedule", async ({ app, page }) => {
  await app.open(lump({ schedule: STEP }, 200));
  await app.choice("Outside", "Schedule", "From a file or a table…");
  await sheet(page).getByRole("textbox").fill("Zeit;Temperatur (°F)\n23:50;32,0\n00:00;n/a\n00:10;54,5");
  await expect(sheet(page).getByRole("status")).toContainText("are left out: 3");
  await app.button("Use these points").click();
  const schedule = [
    [0, expect.closeTo(0, 9)],
    [1200, expect.closeTo(12.5, 9)],
  ];
  await app.expectStored({ outside: { fluid: { schedule } }, transient: { time: 1200 } });
});

test("a year of hourly data shows progress, is offered as a file, and survives a reload", async ({ app, page }) => {
  const gusts = Array.from({ length: 8758 }, (_, hour) => Math.round(100 * Math.sin(hour * hour)) / 10);
  // The last two points are equal, and an hour is 36 time constants. So the lump ends at 12.3 °C.
  const schedule = [...gusts, 12.3, 12.3].map((value, hour) => [3600 * hour, value]);
  await page.addInitScript(() => {
    const look = () => (window.sawProgress ||= !!document.querySelector(".working-out progress"));
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  });
  await app.open(lump({ schedule }, 3600 * 8759));
  await expect(lead(page)).toContainText("12.3", { timeout: 30_000 });
  expect(await page.evaluate(() => window.sawProgress)).toBe(true);

  await app.button("Share").click();
  await page.getByRole("menuitem").first().click();
  await expect(sheet(page)).toContainText("This link is very long");
  const { bytes } = await app.saved(() => app.button("Save as a file").click());
  expect(JSON.parse(bytes).outside.fluid.schedule).toEqual(JSON.parse(JSON.stringify(schedule)));
  await page.reload();
  await expect(lead(page)).toContainText("12.3", { timeout: 30_000 });
});

test("the page is drawn while a time is found and checked in a year of data", async ({ app, page }) => {
  test.slow();
  // The fluid stays below 1 °C for a year, and then jumps to 100 °C. The lump is at 50 °C after τ·ln 2.
  const calm = Array.from({ length: 8758 }, (_, hour) => [3600 * hour, hour % 2]);
  const jump = 3600 * 8758;
  const problem = lump({ schedule: [...calm, [jump, 0], [jump, 100]] }, jump + 3600);
  await app.open({ ...problem, ask: { vary: "/transient/time", until: "/transient/temperatures/0", equals: 50 } });
  await expect(lead(page)).toContainText("…");
  await expect(lead(page)).toContainText("365", { timeout: 60_000 });

  await app.tab("Working").click();
  const answer = page.getByRole("textbox", { name: "My answer" });
  await answer.fill(`${jump + 69} s`);
  await answer.press("Enter");
  await expect(page.locator(".check .verdict")).toHaveText("Checking…");
  await expect(page.locator(".check .verdict")).toContainText("Right", { timeout: 60_000 });
});
