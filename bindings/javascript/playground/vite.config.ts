import { defineConfig, type Plugin } from "vite";

/** Puts the script and the styles into the page, which then also opens straight from a disk. */
const oneFile: Plugin = {
  name: "one-file",
  enforce: "post",
  generateBundle(_, bundle) {
    const page = bundle["index.html"];
    if (page?.type !== "asset") this.error("there is no page");
    const take = (name: string) => {
      const file = bundle[name];
      if (!file) this.error(`there is no ${name}`);
      Reflect.deleteProperty(bundle, name);
      return file.type === "chunk" ? file.code.replace(/<(\/script|!--)/gi, "\\x3C$1") : String(file.source);
    };
    page.source = String(page.source)
      .replace(
        /<link rel="stylesheet"[^>]*href="\/(.*?)">/,
        (_, name: string) => `<style>${take(name)}</style>`,
      )
      .replace(
        /<script type="module"[^>]*src="\/(.*?)">/,
        (_, name: string) => `<script type="module">${take(name)}`,
      );
  },
};

export default defineConfig({
  plugins: [oneFile],
  build: {
    outDir: "../build/playground",
    emptyOutDir: true,
    modulePreload: false,
    chunkSizeWarningLimit: 4000,
  },
});
