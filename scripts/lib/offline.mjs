// Finishes a release build for use with no network: the service worker, the manifest, and the app as one file.

import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const folder = process.argv[2];
const INSTALLED = ["manifest.webmanifest", "icon-192.png", "icon-512.png"];
const FONT = "heatstack-math.woff2";

/** @type {(name: string) => Buffer} */
const read = (name) => readFileSync(join(folder, name));

/**
 * The one built file whose name matches.
 * @param {RegExp} pattern
 * @returns {string}
 */
function built(pattern) {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  if (names.length !== 1) throw new Error(`Expected one file like ${pattern}, and found ${names.length}.`);
  return names[0];
}

/**
 * Fails the build where trunk's output is no longer what this script expects.
 * @param {string} text
 * @param {string | RegExp} part
 * @param {string} replacement
 * @returns {string}
 */
function replace(text, part, replacement) {
  if (text.replace(part, "") === text) throw new Error(`${part} is not in the built page.`);
  return text.replace(part, () => replacement);
}

const [script, program, icon] = [/^heatstack-\w+\.js$/, /\.wasm$/, /^icon-\w+\.svg$/].map(built);
const page = read("index.html").toString();

// A page opened from a file may not fetch its neighbours, so all that it needs is written into it.
/** @type {(type: string, bytes: Buffer) => string} */
const inline = (type, bytes) => `data:${type};base64,${bytes.toString("base64")}`;
const start = `<script type=module>
import init from "${inline("text/javascript", read(script))}";
const packed = await fetch("${inline("application/gzip", gzipSync(read(program), { level: 9 }))}");
await init({ module_or_path: await new Response(packed.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer() });
</script>`;
let single = replace(page, /<link [^>]*rel=(module)?preload[^>]*>/g, "");
single = replace(single, new RegExp(`(\\./)?${icon}`), `"${inline("image/svg+xml", read(icon))}"`);
single = replace(single, FONT, inline("font/woff2", read(FONT)));
single = replace(single, /<script type=module>.*?<\/script>/s, start);
writeFileSync(
  join(folder, "heatstack.html"),
  `${single}\n<!--\n${read("heatstack-math.txt").toString().replaceAll("--", "")}\n-->\n`,
);

// The worker waits for the app, so as not to slow a first visit. In another site's frame it is not wanted.
const install = `<link rel=manifest href=manifest.webmanifest><link rel=apple-touch-icon href=icon-192.png><script>
addEventListener("TrunkApplicationStarted",()=>self===top&&navigator.serviceWorker?.register("sw.js").catch(()=>{}))
</script></head>`;
writeFileSync(join(folder, "index.html"), replace(page, "</head>", install));
for (const name of INSTALLED) copyFileSync(join("assets", name), join(folder, name));

const others = [FONT, ...INSTALLED];
const hash = createHash("sha256");
for (const name of ["index.html", ...others]) hash.update(read(name));
const release = { id: hash.digest("hex").slice(0, 16), program, hashed: [script, program, icon], others };
writeFileSync(
  join(folder, "sw.js"),
  replace(readFileSync("assets/sw.js", "utf8"), 'JSON.parse("$RELEASE")', JSON.stringify(release)),
);
