// The keys of all strings that start with a prefix. They all start with the symbols for the prefix's texts and numbers,
// except for an end that could yet be read in another way: the `1` of `ch1` may become `10`.

import { show } from '../errors/show';
import type { KeyRange, SortKeyOptions } from '../options/types';
import { DIGIT, traitsAt, traitsBefore, widthOf } from '../scan/characters';
import { NUMBER_STARTS } from '../scan/formats';
import type { CollationParts } from '../scan/ordering';
import { MINUS } from '../scan/units';
import type { KeyWriter } from './format';
import { writePathStart } from './path';
import { checkKeyOptions, createKeyWriter } from './sort-key';
import { END, HIGHEST } from './writer';

/** No key reaches it. */
const ABOVE_ALL = '~~';

/** The codes of these two numbers differ from their first symbols on. */
const FAR_APART = ['0', '9999999999'];

/**
 * Gives the range of the keys of all strings that start with a prefix, whatever their case and accents. It goes by
 * whole letters, which suits an index; for a search box, take {@link searchRange}. The keys must have the same options.
 *
 * @throws TypeError for a prefix that is not a string, for a kind of version, and for options that a key cannot hold.
 * @example
 * const { from, to } = keyRange('ch');
 * ['Chess', 'cider'].filter((name) => sortKey(name) >= from && sortKey(name) < to); // => ['Chess']
 */
export function keyRange(prefix: string, options?: SortKeyOptions): KeyRange {
  const order = prefixOrderOf('keyRange', prefix, options);
  const { from, to, settled } = boundsOf(prefix, order);
  const hasNumber = firstDigit(prefix, 0) < prefix.length || order.collation?.endsLikeNumber(prefix);
  return { from, to, isExact: settled === prefix && !hasNumber };
}

/** An order in which the strings that start alike sort together. */
export interface PrefixOrder {
  options: SortKeyOptions;
  out: KeyWriter;
  isPath: boolean;
  collation: CollationParts | undefined;
}

export function prefixOrderOf(caller: string, prefix: unknown, options: unknown): PrefixOrder {
  const { kind = 'text', ...checked } = checkKeyOptions(options);
  if (typeof prefix !== 'string') throw new TypeError(`${caller} takes a string, but got ${show(prefix)}`);
  if (kind !== 'text' && kind !== 'path') {
    const name = typeof kind === 'string' ? kind : kind.name;
    throw new TypeError(`With kind "${name}", labels that start alike do not sort together, so they have no range`);
  }
  const collation = typeof checked.alpha === 'object' ? checked.alpha.load() : undefined;
  return { options: checked, out: createKeyWriter(checked), isPath: kind === 'path', collation };
}

export interface Bounds {
  from: string;
  to: string;
  /** The start of the prefix that the bounds go by. What follows it could yet be read in another way. */
  settled: string;
  /** Where the last segment of a path starts. */
  nameStart: number;
  endsInNumber: boolean;
}

export function boundsOf(prefix: string, order: PrefixOrder): Bounds {
  const { out, isPath } = order;
  const nameStart = isPath ? Math.max(prefix.lastIndexOf('/'), prefix.lastIndexOf('\\')) + 1 : 0;
  const settled = prefix.slice(0, settledEnd(prefix, nameStart, isPath, out));
  const endsInNumber = out.ordering.plainNumbers && (traitsBefore(prefix, prefix.length) & DIGIT) !== 0;

  const numbers = endsInNumber ? FAR_APART : [''];
  const shared = sharedStartOfKeys(
    numbers.map((number) => settled + number),
    nameStart,
    order,
  );
  return { ...rangeStartingWith(shared), settled, nameStart, endsInNumber };
}

/**
 * A closer lower bound for a prefix with a number that is not settled, if there is one. More digits or a fraction can
 * only raise that number, unless the options let it be negative or have an exponent.
 */
export function leastKeyOf(prefix: string, { settled, nameStart }: Bounds, order: PrefixOrder): string | undefined {
  const { signed, decimal, exponent, eagerZeros } = order.options;
  const start = firstDigit(prefix, settled.length);
  const before = prefix[start - 1];
  const isMinus = before === '-' || prefix.charCodeAt(start - 1) === MINUS;
  const mayFall = exponent || (signed && isMinus) || (decimal && before === decimal);
  if (start === prefix.length || mayFall || order.out.ordering.directoryOrder) return undefined;
  let end = start;
  for (let traits; (traits = traitsAt(prefix, end)) & DIGIT;) end += widthOf(traits);
  // With `eagerZeros` the key has the count of zeros after the value. That can change, so only the value may count.
  const spellings = ['', '0'].map((zero) => prefix.slice(0, start) + zero + prefix.slice(start, end));
  return rangeStartingWith(sharedStartOfKeys(spellings.slice(0, eagerZeros ? 2 : 1), nameStart, order)).from;
}

/** The symbols that the runs of one or two texts start with. */
function sharedStartOfKeys(texts: string[], nameStart: number, { out, isPath }: PrefixOrder): number[] {
  const [start = [], other = start] = texts.map((text) => {
    out.length = 0;
    if (isPath) writePathStart(out, text, nameStart);
    else out.writeRuns(out, text, 0, text.length);
    return [...out.bytes.subarray(0, out.length)];
  });
  const firstDifference = start.findIndex((symbol, n) => symbol !== other[n]);
  return firstDifference < 0 ? start : start.slice(0, firstDifference);
}

/** The index of the first digit from `index` on, or the length of the text if there is none. */
function firstDigit(text: string, index: number): number {
  while (index < text.length && !(traitsAt(text, index) & DIGIT)) index++;
  return index;
}

/** Up to here, nothing that could follow the prefix would change its symbols. */
function settledEnd(prefix: string, nameStart: number, isPath: boolean, { ordering }: KeyWriter): number {
  // The name of a directory is not in the range of the files that start alike.
  if (ordering.directoryOrder) return nameStart;
  let end = prefix.length;
  if (!ordering.plainNumbers) {
    end = firstDigit(prefix, nameStart);
    while (end > nameStart && NUMBER_STARTS.includes(prefix[end - 1]!)) end--;
    return end;
  }
  // What follows a dot tells whether it ends a piece.
  if (isPath && prefix.endsWith('.')) return end - 1;
  while (traitsBefore(prefix, end) & DIGIT) end -= widthOf(traitsBefore(prefix, end));
  return end;
}

function rangeStartingWith(symbols: number[]): Pick<KeyRange, 'from' | 'to'> {
  const without = (last: number): number[] => {
    let length = symbols.length;
    while (symbols[length - 1] === last) length--;
    return symbols.slice(0, length);
  };
  const spelled = (codes: number[]): string => codes.map((code) => String.fromCharCode(code)).join('');
  const next = without(HIGHEST).map((symbol, n, all) => (n === all.length - 1 ? symbol + 1 : symbol));
  // A finished key has lost the lowest symbols at its end.
  return { from: spelled(without(END)) || '!', to: spelled(next) || ABOVE_ALL };
}
