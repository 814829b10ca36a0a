import { readdirSync, readFileSync } from "node:fs";
import { expect, OPENING, sum, test } from "./support/app.js";
import { labelFaults, recordCanvasText } from "./support/drawing.js";

const EXAMPLES = readdirSync("core/gallery").map((file) => ({
  id: file.replace(".json", ""),
  ...JSON.parse(readFileSync(`core/gallery/${file}`)),
}));

test("the gallery shows every file under its topic, with a thumbnail, and a click is one undo step", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(page.locator(".about")).toHaveCount(0);
  await app.button("Examples").click();
  const tiles = await page
    .locator(".gallery .tiles a")
    .evaluateAll((all) =>
      all.map((tile) => [
        tile.hash,
        tile.closest(".tiles").previousElementSibling.textContent,
        tile.querySelector(".curve").getTotalLength() > 100,
      ]),
    );
  expect(tiles.sort()).toEqual(EXAMPLES.map(({ id, about }) => [`#example=${id}`, about.topic, true]).sort());

  await page.getByRole("link", { name: "Cold-store wall" }).click();
  await expect(page.locator("output")).toHaveText("3.94 Btu/h");
  await expect(app.field("Corkboard", "Thickness")).toHaveValue("4");
  await app.button("Remove this note").click();
  await expect(page.locator(".about")).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await app.expectHeatRate(25 / sum(OPENING));
});

test("every example opens by its link, with its question, a clean figure and its working", async ({ app, page }) => {
  test.slow();
  await recordCanvasText(page);
  for (const { id, title, about } of EXAMPLES) {
    await app.open(`#example=${id}`);
    await expect(page).toHaveTitle(`${title} · Heatstack`);
    await expect(page.locator(".about")).toContainText(about.question);
    await expect(app.alert).toHaveCount(0);
    expect(await labelFaults(page), id).toEqual([]);
    await page.getByRole("tab", { name: "Working" }).click();
    await expect(page.getByRole("tabpanel")).toContainText(/Energy check|Beside the solver|The balance over the edges/);
  }
});
