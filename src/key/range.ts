// The keys of all strings that start with a prefix. They share the symbols of its runs, as far as those are settled.

import { show } from '../errors/show';
import type { KeyRange, SortKeyOptions } from '../options/types';
import { DIGIT, traitsBefore, widthOf } from '../scan/characters';
import type { KeyWriter } from './format';
import { writePathStart } from './path';
import { checkKeyOptions, createKeyWriter } from './sort-key';
import { END, HIGHEST } from './writer';

/** No key reaches it. */
const ABOVE_ALL = '~~';

/** The codes of these two numbers differ from their first symbols on. */
const FAR_APART = ['0', '9999999999'];

/**
 * Gives the range of the keys of all strings that start with a prefix, whatever their case and accents. The keys must
 * have been made with the same options.
 *
 * @throws TypeError for a prefix that is not a string, for a kind of version, and for options that a key cannot hold.
 * @example
 * const { from, to } = keyRange('ch');
 * ['Chess', 'cider'].filter((name) => sortKey(name) >= from && sortKey(name) < to); // => ['Chess']
 */
export function keyRange(prefix: string, options?: SortKeyOptions): KeyRange {
  const { kind = 'text', ...checked } = checkKeyOptions(options);
  if (typeof prefix !== 'string') throw new TypeError(`keyRange takes a string, but got ${show(prefix)}`);
  if (kind !== 'text' && kind !== 'path') {
    throw new TypeError(`With kind "${kind}", labels that start alike do not sort together, so they have no range`);
  }
  const out = createKeyWriter(checked);
  const isPath = kind === 'path';
  const nameStart = isPath ? Math.max(prefix.lastIndexOf('/'), prefix.lastIndexOf('\\')) + 1 : 0;
  const settled = prefix.slice(0, settledEnd(prefix, nameStart, isPath, out));
  const endsInNumber = out.rules.plainNumbers && traitsBefore(prefix, prefix.length) & DIGIT;

  const [start = [], other = start] = (endsInNumber ? FAR_APART : ['']).map((number) => {
    const text = settled + number;
    out.length = 0;
    if (isPath) writePathStart(out, text, nameStart);
    else out.writeRuns(out, text, 0, text.length);
    return [...out.bytes.subarray(0, out.length)];
  });
  const firstDifference = start.findIndex((symbol, n) => symbol !== other[n]);
  const shared = firstDifference < 0 ? start : start.slice(0, firstDifference);
  return { ...rangeStartingWith(shared), isExact: settled === prefix && !/\p{Nd}/u.test(prefix) };
}

/** Up to here, nothing that could follow the prefix would change its symbols. */
function settledEnd(prefix: string, nameStart: number, isPath: boolean, { rules }: KeyWriter): number {
  // The name of a directory is not in the range of the files that start alike.
  if (rules.directoryOrder) return nameStart;
  let end = prefix.length;
  if (!rules.plainNumbers) {
    end = nameStart + `${prefix.slice(nameStart)}0`.search(/\p{Nd}/u);
    while (end > nameStart && '-+−.,'.includes(prefix[end - 1]!)) end--;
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
