import { show } from '../errors/show';
import { DEFAULT_RULES } from '../options/default-rules';
import { parseOptions } from '../options/parse';
import { createRules } from '../options/to-rules';
import type { SortKeyOptions } from '../options/types';
import type { Rules } from '../scan/rules';
import { type Alphabet, foldedAlphabet, ordinalAlphabet } from './symbols';
import type { KeyFormat } from './format';
import { KEY_FORMATS } from './kinds';
import { writeTextKey } from './text';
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
  const [column] = parseOptions(options);
  if (!column || column.select) refuse('"by"', 'it holds one string. Store a key for each column');
  const { kind = 'text', alpha = 'folded', locale, descending, nulls } = column.options;
  if (locale || typeof alpha !== 'string') {
    refuse('a locale, collator or function', 'it can only compare. Use alpha "folded" or "ordinal"');
  }
  if (descending) refuse('"descending"', 'keys always ascend. Use DESC');
  if (nulls === 'first') refuse('"nulls"', 'only strings have keys. Use NULLS FIRST');

  const rules = createRules(column.options);
  const createAlphabet = alpha === 'folded' ? foldedAlphabet : ordinalAlphabet;
  return keyFunction(KEY_FORMATS[kind], rules, createAlphabet(rules.plainNumbers));
}

function keyFunction(write: KeyFormat, rules: Rules, alphabet: Alphabet): (text: string) => string {
  const smallBuffer = new Uint8Array(BUFFER_SIZE);
  const out = { bytes: smallBuffer, length: 0, rules, alphabet };
  return (text) => {
    if (typeof text !== 'string') refuse(show(text), 'only strings have keys. Use a string, or store NULL');
    out.length = 0;
    write(out, text);
    // The end of a string already sorts lowest. One symbol stays, since some databases take '' for NULL.
    trim(out, END, 1);
    let key = '';
    for (let start = 0; start < out.length; start += BUFFER_SIZE) {
      const codes = out.bytes.subarray(start, Math.min(start + BUFFER_SIZE, out.length));
      key += String.fromCharCode.apply(undefined, codes as unknown as number[]);
    }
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
  defaultKey ??= keyFunction(writeTextKey, DEFAULT_RULES, foldedAlphabet(true));
  return defaultKey(text);
}

function refuse(what: string, reason: string): never {
  throw new TypeError(`A sort key cannot hold ${what}: ${reason}`);
}
