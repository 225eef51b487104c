// Runs each measurement in a process of its own, so that no contender shapes the engine's code for another.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A busy machine only ever adds time, so contenders take turns and each keeps its best. */
const ROUNDS = 3;

const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const localPath = (path) => fileURLToPath(new URL(path, import.meta.url));

export function scratchFile(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

export function runScript(script, args, nodeFlags = []) {
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, localPath(script), ...args]));
}

/** The lowest result of `measure` for each name. */
export function bestOf(names, measure) {
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) best[name] = Math.min(best[name] ?? Infinity, measure(name));
  }
  return best;
}

/** The seconds that each contender takes to sort one of the lists. */
export function time(names, ...lists) {
  const file = scratchFile('lists.json', JSON.stringify(lists));
  return bestOf(names, (name) => runScript('time-one.js', [name, file]));
}
