// Prints how many times as fast a warm tool of ours is as the same tool in another build. The two builds take turns call
// by call, so a slow spell of the machine hits both. Timing each in a process of its own can be off by a quarter.
// usage: node time-builds.js CONTENDER FILE, where the contender names the other build

import { checkOrder, loadContender, readLists, useOtherComparators } from './contenders.js';
import { median } from './report.js';

const WARM_UP_MS = 800;
const TIMED_MS = 1000;
const FEWEST_TURNS = 2;

const [json, file] = process.argv.slice(2);
const [list] = readLists(file);

async function prepare(contender) {
  const { timed, createSorter, options } = await loadContender(contender);
  useOtherComparators(timed);
  return { contender, options, sortList: createSorter(options) };
}

const other = JSON.parse(json);
const ours = await prepare({ ...other, build: undefined });
const theirs = await prepare(other);

function timeCall({ sortList }) {
  const start = performance.now();
  sortList(list);
  return performance.now() - start;
}

/** In each turn, both builds go first once, since a call can pay for the garbage of the one before it. */
function takeTurns(milliseconds) {
  const speedUps = [];
  for (const end = performance.now() + milliseconds; speedUps.length < FEWEST_TURNS || performance.now() < end;) {
    const [oursFirst, theirsSecond, theirsFirst, oursSecond] = [ours, theirs, theirs, ours].map(timeCall);
    speedUps.push((theirsFirst + theirsSecond) / (oursFirst + oursSecond));
  }
  return speedUps;
}

takeTurns(WARM_UP_MS);
console.log(median(takeTurns(TIMED_MS)));
for (const { contender, options, sortList } of [ours, theirs]) checkOrder(contender, options, list, sortList(list));
