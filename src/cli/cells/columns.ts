// A column is one value of each row, and how it compares. A row is the text of a line, or the cells of a CSV record.

import { type Comparator, createComparator, type Options } from 'alphadecimal';
import type { Letters } from '../arguments/letters';
import { withKind } from '../arguments/library-options';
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
  /** What keeps rows that tie from being repeats, such as the currency of an amount. It has no part in the order. */
  restOf?: ((row: Row) => string) | undefined;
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

function textOptions({ reading, kind }: Letters, { options, flags }: CommandSettings): Options {
  // The flag -V is a letter, so it does not reach a field that has letters of its own.
  return withKind(options, kind ?? (reading === 'V' ? 'version' : flags.versions ? 'text' : options.kind));
}

export function numberColumn<Row>(
  valueOf: (row: Row) => Amount,
  descending: boolean,
  nulls: 'first' | 'last',
): RowColumn<Row> {
  const options = { ...AMOUNT_OPTIONS, descending, nulls };
  return { valueOf, isNumeric: true, options, compare: createComparator(options) };
}

/** A column that puts some rows after all the others, in either direction. */
export const lastIf = <Row>(isLast: (row: Row) => boolean): RowColumn<Row> =>
  numberColumn((row) => Number(isLast(row)), false, 'last');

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

/** Whether no letter and no kind says how a column of a table compares, so that its cells have to tell. */
export function isLeftOpen({ reading, ignoresPunctuation }: Letters, { options, flags }: CommandSettings): boolean {
  return reading === undefined && !ignoresPunctuation && (options.kind === undefined || flags.versions === true);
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

/** Makes a test for -u, which takes the rows in their order and is told whether each ties with the one before it. */
export function createRepeatTest<Row>({ restOf }: RowOrder<Row>): (row: Row, isTie: boolean) => boolean {
  if (!restOf) return (_, isTie) => isTie;
  const seen = new Set<string>();
  return (row, isTie) => {
    if (!isTie) seen.clear();
    return seen.size === seen.add(restOf(row)).size;
  };
}
