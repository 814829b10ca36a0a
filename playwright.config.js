import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/host.mjs";

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  use: { launchOptions, viewport: { width: 1440, height: 900 }, actionTimeout: 10_000 },
});
