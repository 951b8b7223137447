import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const folders = process.env.PATH?.split(delimiter) ?? [];
const chromium = process.env.CHROMIUM ?? folders.map((folder) => join(folder, "chromium")).find(existsSync);

export default defineConfig({
  outputDir: "build/test-results",
  reporter: "list",
  workers: 1,
  forbidOnly: true,
  // Tests wait for states, never for times. These limits only end a hang, even on a loaded machine.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  build: { external: ["**/dist/**"] },
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: {
      ...(chromium && { executablePath: chromium }),
      args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
    },
  },
  projects: [
    { name: "package", testDir: "tests/package" },
    { name: "playground", testDir: "tests/playground" },
    { name: "benchmarks", testDir: "benchmarks", testMatch: "*.ts" },
  ],
});
