// The general loop sorts by each column in turn: roughly by the digests of its values, and then exactly by its comparator where those
// leave doubt.

import { kindOf } from '../../kinds/names';
import { amountOf } from '../../values/classes';
import { BIGINTS, type ColumnValues, MISSING_VALUES, NUMBERS, STRINGS, typeOf, UNKNOWN } from '../column';
import { areIdentical, builtInSort, mergeSort } from '../shared/merge';
import { createGuess, type GuessedPart, KEY } from './guesses';
import { byDigest, byDigests } from './loop';
import { TextReader } from './reader';
import { capitalsDigest, FEW_TIES, highDigest, lowDigest } from './value-digests';
import { createWorkspace, type RangeSorter, type Workspace } from './workspace';

const LABELS = NUMBERS | BIGINTS | STRINGS;

const leaveAlone: RangeSorter = () => {};

const hasSeveralBits = (bits: number): boolean => (bits & (bits - 1)) !== 0;

/**
 * The indexes of the items in sorted order. Each column sorts the ranges of items that are equal in those before it.
 */
export function orderByColumns(columns: ColumnValues[], count: number): Int32Array {
  const space = createWorkspace(count);
  let ranges = [0, count];
  columns.forEach((column, n) => {
    const ties: number[] = [];
    const noteTies: RangeSorter | undefined = n < columns.length - 1 ? (low, high) => ties.push(low, high) : undefined;
    // Setting up takes time and memory, and most later columns have nothing left to decide.
    let sortRange: RangeSorter | undefined;
    for (let at = 0; at < ranges.length; at += 2) {
      const low = ranges[at]!;
      const high = ranges[at + 1]!;
      if (areIdentical(space.order, column.values, low, high)) noteTies?.(low, high);
      else (sortRange ??= byColumn(space, column, noteTies))(low, high);
    }
    ranges = ties;
  });
  return space.order;
}

/** Each range of items that are equal in this column goes to `sortTies`, if there is a further column. */
function byColumn(space: Workspace, column: ColumnValues, sortTies: RangeSorter | undefined): RangeSorter {
  const { options, ordering, types } = column;
  if (types & UNKNOWN) return byComparator(space, column, sortTies, builtInSort);
  const { kind = 'text' } = options;
  const textTypes = types & (kindOf(kind).spellsNumbers ? LABELS : STRINGS);
  const labels = textTypes ? textsOf(column) : [];
  const texts = typeof kind === 'string' ? labels : labels.map(kind.keyOf);
  const guess = typeof kind !== 'string' ? [KEY] : textTypes ? createGuess(kind, ordering, texts) : [];
  if (!guess) return byComparator(space, column, sortTies, builtInSort);

  const settle = byComparator(space, column, sortTies, mergeSort);
  // Each type is sorted apart, so labels of several types are left for one merge at the end.
  const mixesLabels = hasSeveralBits(types & LABELS);
  const settleType = mixesLabels ? leaveAlone : settle;
  const sortAmounts = byAmount(space, column, settleType);
  const sortTexts = byText(space, column, texts, guess, settleType);
  const sortOneType: RangeSorter = (low, high) => {
    const type = typeOf(column.values[space.order[low]!]);
    (type & textTypes ? sortTexts : type === MISSING_VALUES ? settleType : sortAmounts)(low, high);
  };
  const sortByDigests = hasSeveralBits(types) ? byType(space, column, sortOneType) : sortOneType;
  return mixesLabels ? both(sortByDigests, settle) : sortByDigests;
}

function both(first: RangeSorter, second: RangeSorter): RangeSorter {
  return (low, high) => {
    first(low, high);
    second(low, high);
  };
}

function byType(space: Workspace, { values, options }: ColumnValues, sortTies: RangeSorter): RangeSorter {
  const { descending = false, nulls } = options;
  // Missing values keep their place in either direction.
  const missingDigest = (nulls === 'first') === descending ? MISSING_VALUES : 0;
  const typeDigest = (item: number): number => {
    const type = typeOf(values[item]);
    return type === MISSING_VALUES ? missingDigest : type;
  };
  return byDigest(space, typeDigest, descending, sortTies);
}

function byAmount(space: Workspace, { values, options }: ColumnValues, sortTies: RangeSorter): RangeSorter {
  const { descending = false } = options;
  const byLowDigest = byDigest(space, (item) => lowDigest(amountOf(values[item])), descending, sortTies);
  return byDigest(space, (item) => highDigest(amountOf(values[item])), descending, byLowDigest);
}

/**
 * The comparator checks all that the digests leave in doubt: the ties of an exact first part, or else the whole range.
 */
function byText(
  space: Workspace,
  column: ColumnValues,
  texts: string[],
  parts: GuessedPart[],
  settle: RangeSorter,
): RangeSorter {
  const { descending = false } = column.options;
  const byCapitals = byDigest(space, (item) => capitalsDigest(texts[item]!), descending, leaveAlone);
  const afterParts: RangeSorter = (low, high) => {
    if (high - low > FEW_TIES && !areIdentical(space.order, texts, low, high)) byCapitals(low, high);
  };
  const byPart = (next: RangeSorter, part: GuessedPart): RangeSorter => {
    const { groupOf } = part;
    const byCharacters = byDigests(space, new TextReader(space, texts, part, column.ordering), descending, next);
    return groupOf ? byDigest(space, (item) => groupOf(texts[item]!), descending, byCharacters) : byCharacters;
  };
  const settledBy = (guessed: GuessedPart[]): RangeSorter => both(guessed.reduceRight(byPart, afterParts), settle);
  const [first, ...rest] = parts;
  return first?.isExact ? byPart(settledBy(rest), first) : settledBy(parts);
}

/** The labels as strings, with an empty one in the place of any other value. */
function textsOf({ values, types }: ColumnValues): string[] {
  if (types === STRINGS) return values as string[];
  return Array.from(values, (value) => (typeOf(value) & LABELS ? String(value) : ''));
}

function byComparator(
  space: Workspace,
  column: ColumnValues,
  sortTies: RangeSorter | undefined,
  sortRange: typeof mergeSort,
): RangeSorter {
  const { order } = space;
  const { values } = column;
  const compareItems = (i: number, j: number): number => (values[i] === values[j] ? 0 : column.compareItems(i, j));
  return (low, high) => {
    if (areIdentical(space.order, values, low, high)) return sortTies?.(low, high);
    sortRange(space, low, high, compareItems);
    if (!sortTies) return;
    for (let start = low, end = low + 1; end < high; start = end++) {
      while (end < high && compareItems(order[start]!, order[end]!) === 0) end++;
      if (end - start > 1) sortTies(start, end);
    }
  };
}
