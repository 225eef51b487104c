// The way that `sort` takes for a long list depends on how many strings the program has sorted. So the tests keep two
// loaded copies of it: one that is still within its first strings, and one that is past them.

import { createComparator } from '../../src';

export const FIRST_STRINGS = 65_536;
export const FEWEST_IN_LONG_LIST = 200;
export const FEWEST_FOR_LIGHT_WAY = 32;

export const scattered = (size, make) => Array.from({ length: size }, (_, n) => make((n * 7919) % size));

/** `sort` as a new program has it, with counts of the lists that took the light way, and of the comparator's calls. */
export function loadProgram() {
  const program = { items: 0, lightLists: 0, comparisons: 0, sort: undefined };
  jest.isolateModules(() => {
    const [{ sort }, light, columns] = ['sort', 'light/way', 'column'].map((file) =>
      jest.requireActual(`../../src/sort/${file}`),
    );
    const [{ orderLightly }, { readColumns }] = [light, columns];
    const counted = (compare) => (a, b) => (program.comparisons++, compare(a, b));
    light.orderLightly = (...given) => (program.lightLists++, orderLightly(...given));
    columns.readColumns = (...given) =>
      readColumns(...given).map((column) => ({
        ...column,
        compareValues: counted(column.compareValues),
        compareItems: counted(column.compareItems),
      }));
    program.sort = (items, options) => ((program.items += items.length), sort(items, options));
  });
  return program;
}

let young;
let old;

/** A program for which a list of that length is among its first strings, if any is. */
function youngProgram(length) {
  if (!young || young.items + length > FIRST_STRINGS) young = loadProgram();
  return young;
}

export function oldProgram() {
  if (!old) (old = loadProgram()).sort(scattered(FIRST_STRINGS, (n) => String((n * n) % 1009)));
  return old;
}

/** Asserts for each way that `sort` gives what a stable sort with the comparator gives. */
export function expectStableSort(items, options) {
  const comparator = createComparator(options);
  // Boxed, because `Array.prototype.sort` never shows `undefined` to a comparator.
  const expected = items.map((item) => [item]).sort(([a], [b]) => comparator(a, b));
  const expectOrder = (program, age) => {
    const actual = program.sort(items, options);
    const firstWrong = expected.findIndex(([item], n) => !Object.is(item, actual[n]));
    expect({ age, length: actual.length, firstWrong }).toEqual({ age, length: items.length, firstWrong: -1 });
  };
  const program = youngProgram(items.length);
  const { lightLists } = program;
  expectOrder(program, 'young');
  // Any other list has just one way.
  if (program.lightLists > lightLists && items.length >= FEWEST_IN_LONG_LIST) expectOrder(oldProgram(), 'old');
}

function countIn(program, counter, items, options) {
  const before = program[counter];
  program.sort(items, options);
  return program[counter] - before;
}

export const takesLightWay = (items, options, program = youngProgram(items.length)) =>
  countIn(program, 'lightLists', items, options) > 0;

/** The comparator repairs whatever digests get wrong, so only the count of its calls shows poor digests. */
export const countComparisons = (items, options, program = youngProgram(items.length)) =>
  countIn(program, 'comparisons', items, options);
