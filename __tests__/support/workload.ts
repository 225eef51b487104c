// One piece of work, as source text, for any engine to run on the built bundle.

import fc from 'fast-check';
import { familyOf, SETTINGS } from './arbitraries';
import KNOWN_ORDERS from './known-orders.json';
import { FEWEST_IN_LONG_LIST } from './ways';

const known = KNOWN_ORDERS.filter(({ options }) => !options.locale && !options.descending);
const JOBS = [
  ...known.map(({ options, ascending }) => [options, ascending.flat().reverse()]),
  ...SETTINGS.flatMap(([, units, anyOptions]) =>
    fc
      .sample(fc.tuple(anyOptions, familyOf(units, FEWEST_IN_LONG_LIST)), 6)
      .map(([options, texts], n) => [{ ...options, alpha: n % 2 ? 'ordinal' : 'folded' }, texts]),
  ),
];

/** An expression that uses `library` and gives JSON. */
export const WORKLOAD = `JSON.stringify(${JSON.stringify(JOBS)}.map(([options, texts]) => ({
  sorted: library.sort(texts, options),
  compared: [...texts].sort(library.createComparator(options)),
  keys: texts.map(library.createSortKey(options)),
  presets: [library.compare, library.comparePaths, library.compareVersions].map((preset) =>
    [...texts, 1.5, -2, 1e21, null, true].sort(preset),
  ),
})))`;

export const EXPECTED_RESULTS = JSON.parse(
  new Function('library', `return ${WORKLOAD}`)(jest.requireActual('alphadecimal')),
);
