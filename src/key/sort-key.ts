import { parseOptions } from '../options';
import { createRules } from '../order';
import { show } from '../show';
import type { SortKeyOptions } from '../types';
import { keyFormat } from './format';
import { createEncoder } from './runs';
import { END, trim } from './writer';

/** The buffer kept between calls has this size, and a key is turned into a string this much at a time. */
const BUFFER_SIZE = 4096;

/**
 * Makes a function that gives sort keys: strings of the characters `!` to `~` whose plain order is that of
 * `createComparator(options)`. Two keys are equal only if the comparator gives 0.
 *
 * @throws TypeError for bad options, and for those that a key cannot hold: a collator, a function, `by`, `descending`.
 * @example
 * const versionKey = createSortKey({ kind: 'version' });
 * versionKey('1.0-rc.1') < versionKey('1.0'); // => true
 */
export function createSortKey(options?: SortKeyOptions): (text: string) => string {
  const { select, options: checked } = parseOptions(options)[0]!;
  if (select) throw refusal('"by"', 'a key is made from one string. Store a key for each column, and order by them');
  if (checked.descending) throw refusal('"descending"', 'keys always ascend. Reverse where you sort, as with DESC');
  if (checked.nulls === 'first') {
    throw refusal('"nulls"', 'only strings have keys. Place missing values where you sort, as with NULLS FIRST');
  }
  const format = keyFormat(checked, createRules(checked));
  if (!format) {
    const reason = 'it can only compare. Use alpha "folded" or "ordinal", or sort in memory with sort()';
    throw refusal('a "locale", a collator or an "alpha" function', reason);
  }

  const out = createEncoder(BUFFER_SIZE, format.rules, format.alphabet);
  const smallBuffer = out.bytes;
  return (text) => {
    if (typeof text !== 'string') {
      throw new TypeError(`Only strings have sort keys, but got ${show(text)}. Convert it, or store NULL if missing`);
    }
    out.length = 0;
    format.write(out, text, true);
    // The end of a string already sorts lowest. One symbol stays, since some databases take '' for NULL.
    trim(out, END, 1);
    const key = toAscii(out.bytes, out.length);
    out.bytes = smallBuffer;
    return key;
  };
}

let defaultKey: ((text: string) => string) | undefined;

/**
 * Gives a string whose plain order is that of {@link compare}, to store or index where something else does the sorting.
 *
 * @throws TypeError for a value that is not a string.
 * @example
 * sortKey('img2') < sortKey('img10'); // => true
 */
export function sortKey(text: string): string {
  return (defaultKey ??= createSortKey())(text);
}

function toAscii(bytes: Uint8Array, length: number): string {
  let text = '';
  for (let start = 0; start < length; start += BUFFER_SIZE) {
    const codes = bytes.subarray(start, Math.min(start + BUFFER_SIZE, length));
    text += Reflect.apply(String.fromCharCode, undefined, codes) as string;
  }
  return text;
}

function refusal(what: string, reason: string): TypeError {
  return new TypeError(`A sort key cannot hold ${what}: ${reason}`);
}
