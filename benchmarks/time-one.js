// Prints the seconds that one contender takes to sort each of the lists in a file once.
// usage: node time-one.js warm|first CONTENDER FILE

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createComparator } from 'alphadecimal';
import { OURS, TOOLS, useOtherComparators } from './contenders.js';

const MIN_SECONDS = 0.4;

const [mode, contender, file] = process.argv.slice(2);
const { tool, options } = JSON.parse(contender);
const lists = JSON.parse(readFileSync(file, 'utf8'));
for (const row of lists.flat()) if (row.date) row.date = new Date(row.date);

let results;

function secondsFor(work) {
  const start = process.hrtime.bigint();
  results = work();
  return Number(process.hrtime.bigint() - start) / 1e9;
}

/** Making the comparator counts too. */
function timeFirstCall() {
  return secondsFor(() => lists.map(TOOLS[tool](options)));
}

/** A busy machine only ever adds time, so the fastest sample is kept. */
function timeWarm() {
  if (OURS[tool]) useOtherComparators();
  const run = TOOLS[tool](options);
  const samples = [];
  for (let total = 0; total < MIN_SECONDS || samples.length < 2; total += samples.at(-1)) {
    samples.push(secondsFor(() => lists.map((list) => run(list))));
  }
  return Math.min(...samples);
}

// What reading the file left behind is not the contender's to collect.
globalThis.gc();
console.log(mode === 'first' ? timeFirstCall() : timeWarm());

if (OURS[tool]) {
  const order = createComparator(options);
  const isRight = (list, n) => list.toSorted(order).every((item, place) => item === results[n][place]);
  assert(lists.every(isRight), `${contender} gave a wrong order`);
}
