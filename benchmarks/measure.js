// Runs each measurement in a process of its own, so that no contender shapes the engine's code for another.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A first call is over in milliseconds, and varies more. */
const ROUNDS = { warm: 5, first: 21 };

/** For the measurements that take seconds each. */
export const FEW_ROUNDS = 3;

const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const localPath = (path) => fileURLToPath(new URL(path, import.meta.url));

export const scratchPath = (name) => join(folder, name);

export function scratchFile(name, contents) {
  writeFileSync(scratchPath(name), contents);
  return scratchPath(name);
}

export function runScript(script, args, nodeFlags = []) {
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, localPath(script), ...args]));
}

/** Lets the contenders take turns. Gives a list for each of them, with its result in each round. */
export function inRounds(contenders, measure, rounds = ROUNDS.warm) {
  const results = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, n) => results[n].push(measure(contender)));
  }
  return results;
}

/**
 * For each contender, the seconds that it takes in each round to sort the lists, and Benchmark.js's margins in percent.
 */
export function time(contenders, lists, mode = 'warm', rounds = ROUNDS[mode]) {
  const file = scratchFile('lists.json', JSON.stringify(lists));
  const timeOne = (contender) => runScript('time-one.js', [mode, JSON.stringify(contender), file], ['--expose-gc']);
  return inRounds(contenders, timeOne, rounds).map((results) => ({
    seconds: results.map(({ seconds }) => seconds),
    margins: results.map(({ margin }) => margin),
  }));
}

/** For each build, the seconds that each round takes to import it, and the total with one `sort` of the list. */
export function timeImports(builds, list, scheme = '') {
  const file = scratchFile('list.json', JSON.stringify(list));
  return inRounds(builds, (build) => runScript('time-import.js', [build, file, scheme]), ROUNDS.first);
}

/** How many times as fast a warm tool of ours is as the same tool in the contender's `build`, in each of several processes. */
export function warmSpeedUps(contender, list) {
  const args = [JSON.stringify(contender), scratchFile('lists.json', JSON.stringify([list]))];
  return Array.from({ length: ROUNDS.warm }, () => runScript('time-builds.js', args));
}
