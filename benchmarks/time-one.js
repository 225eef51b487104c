// Prints the seconds that one contender takes to sort each of the lists in a file once, and the margin of error.
// usage: node time-one.js warm|first CONTENDER FILE

import { checkOrder, loadContender, OURS, readLists, useOtherComparators } from './contenders.js';

const WARM_UP_MS = 300;

const [mode, json, file] = process.argv.slice(2);
const contender = JSON.parse(json);
const { timed, createSorter, options } = await loadContender(contender);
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
  if (OURS[contender.tool]) useOtherComparators(timed);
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

if (OURS[contender.tool]) lists.forEach((list, n) => checkOrder(contender, options, list, results[n]));
