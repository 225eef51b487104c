// The first call in Chromium, against string-natural-compare. Each is timed in a page with a process of its own.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium as launcher } from 'playwright-core';
import { cameraNames, fileLists } from './lists.js';
import { localPath } from './measure.js';
import { geometricMean, median, paired, ratio, table } from './report.js';
import { FIRST_SIZES, scriptLists } from './speed.js';

const ROUNDS = 9;

/** The rival comes first. */
const CALLS = {
  peer: 'list.slice().sort(peer)',
  '`sort`': 'sort(list)',
  '`sort`, paths': "sort(list, { kind: 'path' })",
  '`compare`': 'list.slice().sort(compare)',
};

/** These give a page the browser's finest clock. */
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

function pageOf(call) {
  const contents = `
    import { compare, sort } from './dist/index.js';
    import peer from 'string-natural-compare';
    globalThis.time = (list) => {
      const start = performance.now();
      ${call};
      return performance.now() - start;
    };`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: localPath('..') }, bundle: true, write: false });
  return `<!doctype html><script>${outputFiles[0].text}</script>`;
}

async function timeOnce(browser, body, list) {
  const page = await browser.newPage();
  await page.route('**', (route) => route.fulfill({ body, contentType: 'text/html', headers: ISOLATED }));
  await page.goto('http://localhost');
  await page.evaluate((json) => void (globalThis.list = JSON.parse(json)), JSON.stringify(list));
  // The browser is busy for a moment after it has opened a page.
  await page.waitForTimeout(100);
  const milliseconds = await page.evaluate(() => globalThis.time(globalThis.list));
  await page.close();
  return milliseconds;
}

/** How many times as fast each of our calls is as the rival's. */
async function ratiosOn(browser, pages, list) {
  const times = pages.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [n, page] of pages.entries()) times[n].push(await timeOnce(browser, page, list));
  }
  return times.slice(1).map((ours) => median(paired(times[0], ours)));
}

export async function chromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error('No chromium on PATH. Install it, or set CHROMIUM to a browser');
  const browser = await launcher.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    const pages = Object.values(CALLS).map(pageOf);
    const rows = [];
    for (const { name, take } of [...fileLists(), cameraNames(), ...scriptLists()]) {
      const bySize = [];
      for (const size of FIRST_SIZES) bySize.push(await ratiosOn(browser, pages, take(size)));
      rows.push([name, ...bySize[0].map((_, call) => ratio(geometricMean(bySize.map((ratios) => ratios[call]))))]);
    }
    return table([`list, in Chromium ${parseInt(browser.version())}`, ...Object.keys(CALLS).slice(1)], rows);
  } finally {
    await browser.close();
  }
}
