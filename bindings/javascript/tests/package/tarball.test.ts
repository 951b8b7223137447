// The packed package, installed in a project of its own, with the examples of the manual.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test, type Page } from "@playwright/test";
import { build, createServer, preview, type ViteDevServer } from "vite";
import { at } from "../../src/at.js";

const root = join(import.meta.dirname, "../..");
const manual = readFileSync(join(root, "../../docs/javascript.md"), "utf8");
const examples = Array.from(manual.matchAll(/```js\n([^`]*)```\n\n```text\n([^`]*)```/g), (found) => ({
  code: at(found, 1),
  output: at(found, 2),
}));
let project = "";

const run = (command: string, ...words: string[]) =>
  execFileSync(command, words, { cwd: project, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });
const write = (name: string, text: string) => writeFileSync(join(project, name), text);
const viteOptions = () =>
  ({ root: project, logLevel: "error", server: { port: 0 }, preview: { port: 0 } }) as const;

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "rafter-"));
  write("package.json", '{ "type": "module" }');
  const tarball = run("npm", "pack", "--silent", "--ignore-scripts", root).trim();
  run("npm", "install", "--offline", "--no-audit", `./${tarball}`);
  write("index.html", '<script type="module" src="main.js"></script>');
  write("main.js", at(examples, 0).code);
});

test.afterAll(() => rmSync(project, { recursive: true }));

async function expectExample(
  page: Page,
  server: Pick<ViteDevServer, "resolvedUrls" | "close">,
): Promise<void> {
  let output = "";
  page.on("console", (message) => (output += message.type() === "log" ? `${message.text()}\n` : ""));
  page.on("pageerror", (error) => (output += error.message));
  try {
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    await expect.poll(() => output).toContain(at(examples, 0).output);
  } finally {
    await server.close();
  }
}

test("the package has the version of the library", () => {
  const header = readFileSync(join(root, "../../include/rafter/version.hpp"), "utf8");
  const version = Array.from(
    header.matchAll(/RAFTER_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)/g),
    (found) => found[1],
  ).join(".");
  expect(JSON.parse(readFileSync(join(root, "package.json"), "utf8"))).toMatchObject({ version });
});

test("the manual's examples run in Node", () => {
  expect(examples.length).toBeGreaterThan(1);
  for (const { code, output } of examples) {
    write("example.js", code);
    expect(run(process.execPath, "example.js")).toBe(output);
  }
});

test("the first example runs under Vite's development server", async ({ page }) => {
  await expectExample(page, await (await createServer(viteOptions())).listen());
});

test("the first example runs as Vite builds it", async ({ page }) => {
  await build(viteOptions());
  await expectExample(page, await preview(viteOptions()));
});
