import { show, typeName } from '../errors/show';
import type { KindName } from '../kinds/names';
import { createKeyOrdering } from '../options/ordering';
import { parseOptions } from '../options/parse';
import type { SortKeyOptions } from '../options/types';
import type { KeyParts, KeyOrdering } from '../scan/ordering';
import { type KeyCharset, foldedCharset, ordinalCharset } from './charsets';
import { writeDebianKey } from './debian';
import { type KeyFormat, type KeyWriter, schemeFormat, writeTextKey } from './format';
import { writePathKey } from './path';
import { writeRuns } from './runs';
import { writeSemverKey } from './semver';
import { writeTies } from './ties';
import { writeVersionKey } from './version';
import { END, trim } from './writer';

/** Each format mirrors its comparison in kinds/, and no key is the start of another. */
const KEY_FORMATS: Record<KindName, KeyFormat> = {
  text: writeTextKey,
  path: writePathKey,
  version: writeVersionKey,
  semver: writeSemverKey,
  debian: writeDebianKey,
};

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
  const { kind = 'text', ...checked } = checkKeyOptions(options);
  return keyFunction(typeof kind === 'string' ? KEY_FORMATS[kind] : schemeFormat(kind.keyOf), createKeyWriter(checked));
}

export function checkKeyOptions(options: unknown): SortKeyOptions {
  const [column] = parseOptions(options);
  if (!column || column.select) refuse('"by"', 'it holds one string. Store a key for each column');
  const { alpha = 'folded', locale, descending, nulls, first, last, compare } = column.options;
  if (first?.length || last?.length)
    refuse('"first" or "last"', 'it cannot pin items. Store their rank in a column before the key');
  if (compare) refuse('"compare"', 'it can only compare');
  if (typeof alpha === 'function')
    refuse('a locale, collator or function', 'it can only compare. Use alpha "folded" or "ordinal", or a collation');
  if (locale || typeName(alpha) === 'Intl.Collator') {
    const [tag] = locale
      ? Intl.getCanonicalLocales(locale as string)
      : [(alpha as Intl.Collator).resolvedOptions().locale];
    const remedy = `Use alpha: collationFor(${show(tag ?? 'und')}) from "alphadecimal/collations"`;
    refuse('a locale, collator or function', `it can only compare. ${remedy}`);
  }
  if (descending) refuse('"descending"', 'keys always ascend. Use DESC');
  if (nulls === 'first') refuse('"nulls"', 'only strings have keys. Use NULLS FIRST');
  return column.options as SortKeyOptions;
}

export function createKeyWriter(options: SortKeyOptions): KeyWriter {
  const ordering = createKeyOrdering(options);
  const { alpha } = options;
  if (typeof alpha === 'object') return writerOf(ordering, alpha.load());
  return writerOf(ordering, partsOf((alpha === 'ordinal' ? ordinalCharset : foldedCharset)(ordering.plainNumbers)));
}

function partsOf(charset: KeyCharset): KeyParts {
  return {
    writeRuns: (out, text, start, end) => writeRuns(out, charset, text, start, end),
    writeTies: (out, text, start, end) => writeTies(out, charset.folds, text, start, end),
  };
}

const writerOf = (ordering: KeyOrdering, { writeRuns, writeTies }: KeyParts): KeyWriter => ({
  bytes: new Uint8Array(BUFFER_SIZE),
  length: 0,
  ordering,
  writeRuns,
  writeTies,
});

export function keyFunction(write: KeyFormat, out: KeyWriter): (text: string) => string {
  const smallBuffer = out.bytes;
  return (text) => {
    if (typeof text !== 'string')
      refuse(show(text), 'only strings have keys. Use a string, or store ~~ for a missing one');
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
  defaultKey ??= keyFunction(writeTextKey, writerOf(createKeyOrdering({}), partsOf(foldedCharset(true))));
  return defaultKey(text);
}

function refuse(what: string, reason: string): never {
  throw new TypeError(`A sort key cannot hold ${what}: ${reason}`);
}
