// Seeded clicking, typing and dragging, as an impatient student might.

import { expect, OPENING, sum, test } from "./support/app.js";

const TEXTS = ["0", "1", "0.3", "-40", "700", "25 mm", "1e-9", "1e9", "0.001", "", "x", "-273.15", "99"];
const CONTROLS = ".editor button, .toolbar .segmented button, .axis button, [role=tab]";

/** Park and Miller's generator. */
function generator(seed) {
  return (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
}

async function act(app, random) {
  const { page } = app;
  const any = async (selector) => {
    const count = await page.locator(selector).count();
    return count ? page.locator(selector).nth(random(count)) : null;
  };
  const kind = random(10);
  if (await page.locator("dialog").count()) {
    await (
      await any(
        `dialog .menu button, dialog .primary, dialog ${kind < 6 ? ".shortcuts button, dialog #option-0" : "[role=option]"}`,
      )
    )?.dispatchEvent("click");
  } else if (kind < 6) {
    await (await any(CONTROLS))?.dispatchEvent("click");
  } else if (kind < 8) {
    const field = await any(".editor input");
    await field?.fill(TEXTS[random(TEXTS.length)]);
    await page.keyboard.press(["Enter", "Tab", "Escape"][random(3)]);
  } else {
    const target = await any(kind === 8 ? "[role=slider]" : ".sensor");
    if (target) await app.drag(target, random(400) - 200, random(300) - 150);
  }
  await app.drawn();
}

for (const seed of (process.env.SEEDS ?? "1 2").split(" ")) {
  test(`random actions show no nonsense, and undo leads back (seed ${seed})`, async ({ app, page }) => {
    test.slow();
    const random = generator(Number(seed) * 7919);
    await app.open();
    for (let step = 0; step < 150; step++) {
      await act(app, random);
      // The working may need that many digits, where a layer is a picometre thick.
      expect(await page.locator("main").innerHTML(), `step ${step}`).not.toMatch(
        /NaN|\binf\b|\d\.\d*(0{9}|9{9})\d*<(?!\/mn)/,
      );
    }
    await page.keyboard.press("Escape");
    while (await app.button("Undo").first().isEnabled()) await app.button("Undo").first().dispatchEvent("click");
    await app.expectHeatRate(25 / sum(OPENING));
  });
}
