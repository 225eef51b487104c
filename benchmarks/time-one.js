// Prints the seconds that one contender takes to sort each of the lists in a file once, and the margin of error.
// usage: node time-one.js warm|first CONTENDER FILE

import assert from 'node:assert/strict';
import * as library from 'alphadecimal';
import { loadContender, OURS, readLists, useOtherComparators } from './contenders.js';

const WARM_UP_MS = 300;

const [mode, contender, file] = process.argv.slice(2);
const { tool } = JSON.parse(contender);
const { timed, createSorter, options } = await loadContender(JSON.parse(contender));
const lists = readLists(file);

let results;

/** Making the comparator counts too. */
function timeFirstCalls() {
  const start = process.hrtime.bigint();
  results = lists.map(createSorter(options));
  return { seconds: Number(process.hrtime.bigint() - start) / 1e9 };
}

async function timeWarm() {
  const { default: Benchmark } = await import('benchmark');
  if (OURS[tool]) useOtherComparators(timed);
  const sortList = createSorter(options);
  const sortAll = () => (results = lists.map((list) => sortList(list)));
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) sortAll();
  const { error, stats } = new Benchmark(sortAll, { maxTime: 0.4, minTime: 0.02, minSamples: 8 }).run();
  if (error) throw error;
  return { seconds: stats.mean, margin: stats.rme };
}

// What reading the file left behind is not the contender's to collect.
globalThis.gc();
console.log(JSON.stringify(mode === 'first' ? timeFirstCalls() : await timeWarm()));

if (OURS[tool]) {
  const order = library.createComparator(options);
  const isRight = (list, n) => list.toSorted(order).every((item, place) => item === results[n][place]);
  assert(lists.every(isRight), `${contender} gave a wrong order`);
}
