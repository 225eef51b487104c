// What the command line asks for, checked before any input is read.

import type { Options } from 'alphadecimal';
import { DATE_ORDERS, type DateOrder } from '../../by/moment';
import type { DecimalMark } from '../../by/written-number';
import { createDecoder, type Decoder, encodingNamed } from '../encodings/decoders';
import { refuseGarbledName } from '../system/names';
import { parseBufferSize } from './buffer-size';
import { type CommandLine, parseCommandLine } from './command-line';
import { type FieldRange, parseRange } from './field-ranges';
import type { Flags } from './flags';
import { type Letters, lettersOfFlags, TABLE_LETTERS } from './letters';
import { toOptions } from './library-options';

export interface CommandSettings extends CommandLine {
  /** How text compares. */
  options: Options;
  /** The language of case and of the names of months. */
  language: string | undefined;
  /** The letters that were given as flags. */
  letters: Letters;
  /** What -k and --by pick, in turn. A string is the name of a column, and perhaps its letters. */
  picks: (FieldRange | string)[];
  /** Whether lines that tie in what is picked stay in their order. Otherwise the whole lines decide. */
  keepsTies: boolean;
  /** How many rows of a CSV file stay on top and at the bottom, unless that is left to the command. */
  headerRows: number | undefined;
  footerRows: number | undefined;
  dateOrder: DateOrder | undefined;
  /** The mark that --decimal gives, or that --thousands leaves. */
  decimal: DecimalMark | undefined;
  separator: string | undefined;
  encoding: string | undefined;
  decode: Decoder;
  /** In bytes. */
  bufferSize: number | undefined;
}

const CLASHES: [keyof Flags, keyof Flags, reason: string][] = [
  ['keys', 'unique', 'it does not sort. Give -s to it, and -u to the sort that follows'],
  ['keys', 'check', 'it does not compare lines'],
  ['keys', 'check-quietly', 'it does not compare lines'],
  ['keys', 'merge', 'it does not compare lines'],
  ['keys', 'locale', 'a locale has no keys. Use --collation'],
  ['check', 'output', 'a check writes nothing'],
  ['check-quietly', 'output', 'a check writes nothing'],
  ['header', 'no-header', 'choose one'],
  ['header-rows', 'no-header', 'choose one'],
  ['by', 'no-header', 'columns have names only in a header. Use -k'],
];

export async function parseSettings(args: string[]): Promise<CommandSettings> {
  const commandLine = parseCommandLine(args);
  const { flags, files } = commandLine;
  checkClashes(commandLine);
  for (const name of [...files, flags.output, flags['temporary-directory'], flags['files0-from']])
    refuseGarbledName(name ?? '');
  const letters = lettersOfFlags(flags);
  const encoding = flags.encoding === undefined ? undefined : encodingNamed(flags.encoding);
  return {
    ...commandLine,
    options: await toOptions(commandLine),
    language: languageOf(flags),
    letters,
    picks: picksOf(commandLine, letters),
    headerRows: flags['no-header'] ? 0 : rowCountOf(flags, 'header-rows'),
    footerRows: rowCountOf(flags, 'footer-rows'),
    dateOrder: dateOrderOf(flags),
    decimal:
      (flags.decimal as DecimalMark | undefined) ??
      (flags.thousands === '.' ? ',' : flags.thousands === ',' ? '.' : undefined),
    keepsTies: Boolean(flags.unique || flags.stable || flags['no-tie-break']),
    separator: separatorOf(flags),
    encoding,
    decode: createDecoder(encoding),
    bufferSize: flags['buffer-size'] === undefined ? undefined : parseBufferSize(flags['buffer-size']),
  };
}

function checkClashes({ flags, given, files }: CommandLine): void {
  const typed = (name: keyof Flags): string | undefined => given.find((flag) => flag.name === name)?.rawName;
  for (const [name, other, reason] of CLASHES) {
    if (typed(name) && typed(other)) throw new Error(`${typed(name)} cannot go with ${typed(other)}: ${reason}`);
  }
  if (flags.by && !flags.csv) throw new Error('--by names a column of a CSV file. Add --csv, or use -k');
  const forTables = typed('header-rows') ?? typed('footer-rows') ?? typed('dates');
  if (forTables && !flags.csv) throw new Error(`${forTables} is for a CSV file. Add --csv`);
  if (flags.by && Number(flags['header-rows'] || 1) === 0) throw new Error('--by needs a header. Use -k');
  if (flags.output === '') throw new Error('-o needs the name of a file');
  if (flags['temporary-directory'] === '') throw new Error('-T needs the name of a folder');
  if (typed('files0-from') && files.join() !== '-') throw new Error('--files0-from names the files, so give no others');
}

/** sort(1) refuses a second separator or output file. Here the last one counts. */
export function overruledFlagWarnings({ flags, given }: CommandLine): string[] {
  return given
    .filter(({ name, value }) => (name === 'field-separator' || name === 'output') && value !== flags[name])
    .map(({ rawName, value }) => `${rawName} ${JSON.stringify(value)} is ignored, since a later ${rawName} differs`);
}

function picksOf({ flags, given }: CommandLine, letters: Letters): CommandSettings['picks'] {
  return given.flatMap(({ name, value = '' }) => {
    if (name !== 'key') return name === 'by' ? value : [];
    const range = parseRange(value, letters);
    const tableLetter = TABLE_LETTERS.find((letter) => letter === range.letters?.reading);
    if (tableLetter && !flags.csv)
      throw new Error(`The letter ${tableLetter} is for a column of a CSV file. Add --csv`);
    return range;
  });
}

function rowCountOf(flags: Flags, name: 'header-rows' | 'footer-rows'): number | undefined {
  const count = flags[name];
  if (count === undefined || /^\d+$/.test(count)) return count === undefined ? count : Number(count);
  throw new Error(`--${name} takes a number of rows, but got ${JSON.stringify(count)}`);
}

function dateOrderOf({ dates }: Flags): CommandSettings['dateOrder'] {
  const order = DATE_ORDERS.find((name) => name === dates);
  if (order === dates) return order;
  throw new Error(`--dates takes dmy, mdy or ymd, but got ${JSON.stringify(dates)}`);
}

function languageOf({ locale, collation }: Flags): string | undefined {
  return locale ?? collation?.split('-')[0]!.replace(/^(root|und)$/i, 'en');
}

const ESCAPES = new Map(Object.entries({ '\\t': '\t', '\\0': '\0' }));

function separatorOf(flags: Flags): string | undefined {
  const separator = ESCAPES.get(flags['field-separator'] ?? '') ?? flags['field-separator']?.normalize();
  if (separator === '') throw new Error('-t needs a separator that is not empty');
  if (flags.csv && separator?.includes('"')) throw new Error('With --csv, -t cannot be a quote');
  return separator;
}
