// A column is one value of each row, and how it compares. A row is the text of a line, or the cells of a CSV record.

import { type Comparator, createComparator, type Options } from 'alphadecimal';
import type { Letters } from '../arguments/letters';
import type { CommandSettings } from '../arguments/settings';
import type { Bytes } from '../encodings/decoders';
import { type Amount, AMOUNT_OPTIONS } from './exact';

/** A text, or an amount. */
export type Value = Amount;

/** All that sorting and merging need to know. */
export interface RowOrder<Row> {
  rowOf: (line: Bytes) => Row;
  columns: RowColumn<Row>[];
  /** Whether a row takes so long to make that a column is best read only for the rows that tie so far. */
  hasCostlyRows: boolean;
  dropsRepeats: boolean;
}

export interface RowColumn<Row> {
  valueOf: (row: Row) => Value;
  /** Whether its values are amounts, and not texts. */
  isNumeric: boolean;
  options: Options;
  compare: Comparator;
}

export function textColumn<Row>(
  pick: (row: Row) => string,
  letters: Letters,
  settings: CommandSettings,
): RowColumn<Row> {
  const options = { ...textOptions(letters, settings), descending: letters.reverses };
  const { language } = settings;
  function valueOf(row: Row): string {
    let text = pick(row);
    if (letters.ignoresPunctuation) text = text.replace(/[^\p{L}\p{M}\p{N} \t]+/gu, '');
    if (!letters.ignoresCase) return text;
    return language ? text.toLocaleLowerCase(language) : text.toLowerCase();
  }
  return { valueOf, isNumeric: false, options, compare: createComparator(options) };
}

function textOptions({ reading }: Letters, { options, flags }: CommandSettings): Options {
  const { alpha, locale, tieBreak, leadingZeros } = options;
  if (reading === 'V') return { kind: 'version', alpha, locale, tieBreak, leadingZeros };
  return flags.versions ? { ...options, kind: 'text' } : options;
}

export function numberColumn<Row>(
  valueOf: (row: Row) => Amount,
  descending: boolean,
  nulls: 'first' | 'last',
): RowColumn<Row> {
  const options = { ...AMOUNT_OPTIONS, descending, nulls };
  return { valueOf, isNumeric: true, options, compare: createComparator(options) };
}

/** How whole rows compare where all that is picked ties. Of the letters, only -r and -V reach that far. */
export function lastResortLetters({ reading, reverses }: Letters): Letters {
  return {
    reading: reading === 'V' ? reading : undefined,
    reverses,
    skipsBlanks: false,
    ignoresCase: false,
    ignoresPunctuation: false,
  };
}

/** Whether the flags make whole rows compare otherwise than they do in the last resort. */
export function changesWholeRows({ reading, skipsBlanks, ignoresCase, ignoresPunctuation }: Letters): boolean {
  return (reading !== undefined && reading !== 'V') || skipsBlanks || ignoresCase || ignoresPunctuation;
}

/** Compares by the columns in turn, from the one at `first` on. */
export function compareRows<Row>(a: Row, b: Row, columns: RowColumn<Row>[], first = 0): number {
  for (let n = first; n < columns.length; n++) {
    const { valueOf, compare } = columns[n]!;
    const order = compare(valueOf(a), valueOf(b));
    if (order) return order;
  }
  return 0;
}
