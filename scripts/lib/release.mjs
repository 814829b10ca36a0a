// Finishes what trunk has built for `scripts/build`: splits the program, makes the site work with no network,
// and checks its size. Trunk runs it with its staging folder.

import { licenceNotices } from "./licences.mjs";
import { makeOffline } from "./offline.mjs";
import { shorten } from "./shorten.mjs";
import { LICENCES, Site, replace } from "./site.mjs";
import { split } from "./split.mjs";

/** The gzipped sizes in kB that docs/performance.md reports, and the share by which each may grow. */
const BUDGETS = { "to first use": { reported: 327, growth: 0.025 }, "in all": { reported: 1150, growth: 0.1 } };

const site = new Site(process.argv[2]);
const files = split(site);
shorten(site, files);
showProgress(files.program);
site.write(LICENCES, licenceNotices());
makeOffline(site, files);

// A link to a plain problem needs the same files as the opening page. tests/first-use.spec.js checks that.
const first = site.gzipped(["index.html", files.icon, files.script, files.program]);
checkSize("to first use", first);
checkSize("in all", first + site.gzipped(files.later));

/**
 * A host sends only the compressed size of a file, and the page can count only the bytes that come out. So the page is
 * told the full size.
 * @param {string} program
 * @returns {void}
 */
function showProgress(program) {
  const watch = `(response) => (showProgress(response, ${site.read(program).length}), response)`;
  const page = site.read("index.html").toString();
  site.write("index.html", replace(page, `'./${program}'`, `fetch("./${program}").then(${watch})`));
}

/**
 * @param {keyof typeof BUDGETS} name
 * @param {number} bytes
 * @returns {void}
 */
function checkSize(name, bytes) {
  const { reported, growth } = BUDGETS[name];
  console.log(`${(bytes / 1000).toFixed(1)} kB gzipped ${name}`);
  if (bytes / 1000 > (1 + growth) * reported) {
    const excess = `That is more than ${100 * growth} % above the ${reported} kB that the docs report.`;
    throw new Error(`${excess} docs/architecture.md explains how to load a part later.`);
  }
}
