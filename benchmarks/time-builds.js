// Prints how many times as fast a warm tool of ours is as the same tool in another build. The two builds take turns call
// by call, so a slow spell of the machine hits both. Timing each in a process of its own is off by up to a quarter.
// usage: node time-builds.js CONTENDER BUILD FILE

import assert from 'node:assert/strict';
import { loadContender, readLists, useOtherComparators } from './contenders.js';
import { median } from './report.js';

const WARM_UP_MS = 800;
const TIMED_MS = 1000;
const FEWEST_TURNS = 2;

const [contender, build, file] = process.argv.slice(2);
const [list] = readLists(file);

async function loadSorter(build) {
  const { timed, createSorter, options } = await loadContender({ ...JSON.parse(contender), build });
  useOtherComparators(timed);
  return createSorter(options);
}

const ours = await loadSorter();
const theirs = await loadSorter(build);

function timeCall(sortList) {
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

assert.deepEqual(ours(list), theirs(list), `The builds differ in their order for ${contender}`);
takeTurns(WARM_UP_MS);
console.log(median(takeTurns(TIMED_MS)));
