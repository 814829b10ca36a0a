// Splits the program at src/later.rs. Trunk cannot, so its script and wasm are made again here, under its names.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Site, replace } from "./site.mjs";

const COMPILED = join(process.env.CARGO_TARGET_DIR ?? "target", "wasm32-unknown-unknown/site/heatstack.wasm");
const LOADER = "__wasm_split.js";
/** The passes that are skipped make a file smaller but its gzip larger, and the gzip is what travels. */
const OPTIMISE = [
  "-Oz",
  "--skip-pass=inlining-optimizing",
  "--skip-pass=merge-similar-functions",
  "--reorder-functions-by-name",
];
/** What rustc uses by default. */
const FEATURES = [
  "bulk-memory",
  "bulk-memory-opt",
  "multivalue",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
].map((name) => `--enable-${name}`);

/** @type {(tool: string, ...words: string[]) => void} */
const run = (tool, ...words) => void execFileSync(tool, words, { stdio: "inherit" });

/**
 * @param {Site} site
 * @returns {import("./site.mjs").HashedFiles}
 */
export function split(site) {
  const [script, program, icon] = [/^heatstack-\w+\.js$/, /\.wasm$/, /^icon-\w+\.svg$/].map((pattern) =>
    site.find(pattern),
  );
  const later = program.replace("_bg", "_later");
  const scratch = new Site(mkdtempSync(join(tmpdir(), "heatstack-")));
  run("wasm-split-cli", COMPILED, scratch.folder);
  run(
    "wasm-bindgen",
    "--target=web",
    "--keep-lld-exports",
    "--no-typescript",
    "--out-dir",
    scratch.folder,
    scratch.path("main.wasm"),
  );
  run("wasm-opt", ...FEATURES, ...OPTIMISE, scratch.path("main_bg.wasm"), "-o", site.path(program));
  run("wasm-opt", ...FEATURES, ...OPTIMISE, scratch.path("split_later.wasm"), "-o", site.path(later));

  // The loader joins the script, which saves a request, and lets the single file hold both.
  let loader = replace(scratch.read(LOADER).toString(), /^import .*/, "");
  loader = replace(loader, 'new URL("./split_later.wasm", import.meta.url)', `"${later}"`);
  const exported = [...loader.matchAll(/^export const (\w+)/gm)].map((match) => match[1]);
  const glue = scratch.read("main.js").toString();
  const importing = new RegExp(`^import \\* as (\\w+) from ["']\\./${LOADER}["'];?`, "m");
  site.write(script, replace(glue, importing, `${loader}\nconst ${glue.match(importing)?.[1]} = { ${exported} };`));
  rmSync(scratch.folder, { recursive: true });
  return { script, program, later, icon };
}
