// Times one contender on the lists in a JSON file, and prints the seconds for a list in its fastest sample.
// usage: node time-one.js CONTENDER FILE

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createComparator } from 'alphadecimal';
import Benchmark from 'benchmark';
import { OTHERS, OURS, useOtherComparators } from './contenders.js';

const [name, file] = process.argv.slice(2);
const lists = JSON.parse(readFileSync(file, 'utf8'));
const ours = OURS[name];
const run = ours?.run ?? OTHERS[name];

if (ours) useOtherComparators();
let results;
const benchmark = new Benchmark(() => (results = lists.map((list) => run(list))), { maxTime: 0.3, minSamples: 2 });
benchmark.run();
if (benchmark.error) throw benchmark.error;

if (ours) {
  const order = createComparator(ours.options);
  const isRight = (list, n) => list.toSorted(order).every((item, place) => item === results[n][place]);
  assert(lists.every(isRight), `${name} gave a wrong order`);
}
console.log(Math.min(...benchmark.stats.sample) / lists.length);
