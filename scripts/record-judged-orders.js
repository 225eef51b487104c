// Writes generated labels in the order that each ecosystem's own code gives them, so that tests need no judge
// installed. In each file, the first line has the labels that the judge refuses, and each further line some that it
// calls equal.
// usage: JUDGES=FOLDER npm run record:judges

import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';

const SUPPORT = fileURLToPath(new URL('../__tests__/support', import.meta.url));
const MOST_LABELS = 300;
const MOST_REFUSED = 40;

function loadSupport(name) {
  const options = { bundle: true, platform: 'node', packages: 'external', write: false };
  const { outputFiles } = buildSync({ entryPoints: [join(SUPPORT, name)], ...options });
  const module = { exports: {} };
  new Function('module', 'require', '__dirname', outputFiles[0].text)(module, createRequire(import.meta.url), SUPPORT);
  return module.exports;
}

const { isInCycle, JUDGED, judgeOf, withThirdLabels } = loadSupport('judges.ts');
const { LABELS } = loadSupport('version-labels.ts');

function recordOf(scheme) {
  const labels = [...new Set(fc.sample(LABELS[scheme], { numRuns: 1200, seed: 1 }))].filter(Boolean);
  const verdicts = judgeOf(scheme)(withThirdLabels(scheme, labels));
  const refused = labels.filter((_, n) => verdicts[n][n] === '?').slice(0, MOST_REFUSED);
  // A label is left out if the judge contradicts itself on it and one that is in the list.
  const kept = [];
  for (let n = 0; n < labels.length && kept.length < MOST_LABELS; n++) {
    if (verdicts[n][n] !== '?' && !kept.some((other) => isInCycle(verdicts, n, other))) kept.push(n);
  }
  kept.sort((a, b) => '<=>'.indexOf(verdicts[a][b]) - 1);
  const separatorBefore = (place) => (verdicts[kept[place - 1]]?.[kept[place]] === '=' ? ' ' : '\n');
  return `${refused.join(' ')}${kept.map((n, place) => separatorBefore(place) + labels[n]).join('')}\n`;
}

if (!process.env.JUDGES) throw new Error('Set JUDGES, as docs/contributing.md says');
mkdirSync(join(SUPPORT, 'judged'), { recursive: true });
for (const scheme of JUDGED) writeFileSync(join(SUPPORT, `judged/${scheme}.txt`), recordOf(scheme));
