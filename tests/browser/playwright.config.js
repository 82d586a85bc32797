import { launchOptions } from "./launch.js";

export default {
  outputDir: "../../test-results",
  reporter: "list",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  // A test that needs its second try is listed as flaky.
  retries: 1,
  timeout: 120_000,
  expect: { timeout: Number(process.env.PATIENCE ?? 20_000) },
  use: { launchOptions, viewport: { width: 1366, height: 768 }, actionTimeout: Number(process.env.PATIENCE ?? 20_000) },
};
