// Prints the memory that sort() adds at its peak, and the buffers that it keeps, for the lines of a file.

import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { sort } from 'alphadecimal';

async function settledUsage() {
  globalThis.gc();
  // Buffers are freed in the background.
  await setTimeout(200);
  return process.memoryUsage();
}

// The file's bytes stay alive, so that reading them sets no peak that the sort could hide under.
const bytes = readFileSync(process.argv[2]);
const items = bytes.toString().split('\n');
const before = await settledUsage();
const sorted = sort(items);
const peak = process.resourceUsage().maxRSS * 1024 - before.rss;
const kept = Math.max((await settledUsage()).arrayBuffers - before.arrayBuffers, 0);
console.log(JSON.stringify({ peak, kept, alive: [bytes.length, items.length, sorted.length] }));
