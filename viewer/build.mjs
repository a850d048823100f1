// Bundles the viewer into one script and one style sheet, in the folder given as the argument.
// The font of PNG figures goes beside them. It holds its own licence.
import { copyFile, readFile } from "node:fs/promises";
import { build } from "esbuild";

const notices = await Promise.all(
  ["three", "uplot"].map(async (name) => `${name}\n\n${await readFile(`node_modules/${name}/LICENSE`, "utf8")}`),
);

const outdir = process.argv[2] ?? "../artifacts/viewer";
await build({
  entryPoints: [
    { in: "src/main.ts", out: "viewer" },
    { in: "src/viewer.css", out: "viewer" },
  ],
  outdir,
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  legalComments: "none",
  banner: { js: `/*! This script includes the following libraries.\n\n${notices.join("\n")}*/` },
  logLevel: "warning",
});
await copyFile("node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf", `${outdir}/figures.ttf`);
