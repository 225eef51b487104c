// Prints the heap bytes that each comparator allocates for a comparison of the strings in a JSON file.

import { readFileSync } from 'node:fs';
import { compare, compareDebian, comparePaths, compareSemver, compareVersions, createComparator } from 'alphadecimal';
import { sv } from 'alphadecimal/collations';

const COMPARISONS = 1_000_000;

const COMPARATORS = {
  '`compare`': compare,
  '`comparePaths`': comparePaths,
  '`compareVersions`': compareVersions,
  '`compareSemver`': compareSemver,
  '`compareDebian`': compareDebian,
  ordinal: createComparator({ alpha: 'ordinal', descending: true }),
  'a collation': createComparator({ alpha: sv }),
  'all number formats': createComparator({ signed: true, decimal: '.', thousands: ',', exponent: true }),
  'control: `compare` on lower-cased copies': (a, b) => compare(a.toLowerCase(), b.toLowerCase()),
};

// Sorted neighbours and near twins take the scanner through all its steps, not only the fast path.
const variants = (text) => [text, text.toUpperCase(), text.normalize('NFD'), text.replace(/\d/, '𝟎$&')];
const items = JSON.parse(readFileSync(process.argv[2], 'utf8')).flatMap(variants).sort(compare);

function bytesPerComparison(comparator) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  let ascending = 0;
  for (let n = 0; n < COMPARISONS; n++) {
    if (comparator(items[n % items.length], items[(n + 1) % items.length]) < 0) ascending++;
  }
  if (ascending === 0) throw new Error('No pair was in order');
  return (process.memoryUsage().heapUsed - before) / COMPARISONS;
}

// Some passes also pay for compiling.
const weigh = (comparator) => Math.min(...[1, 2, 3, 4, 5].map(() => bytesPerComparison(comparator)));
console.log(JSON.stringify(Object.fromEntries(Object.entries(COMPARATORS).map(([name, run]) => [name, weigh(run)]))));
