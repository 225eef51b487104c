// What the command line asks for, checked before any input is read.

import type { Options } from 'alphadecimal';
import type { DateOrder } from '../../by/date-text';
import type { DecimalSeparator } from '../../by/written-number';
import { createDecoding, type Decoding } from '../encodings/decoders';
import { refuseGarbledName } from '../system/names';
import { parseBufferSize } from './buffer-size';
import { checkClashes } from './clashes';
import { type CommandLine, parseCommandLine } from './command-line';
import { type FieldRange, parseRange } from './field-ranges';
import type { Flags } from './flags';
import { flagLettersIn, type Letters, parseLetters, TABLE_LETTERS } from './letters';
import { toOptions } from './library-options';

export interface CommandSettings extends CommandLine, Decoding {
  /** How text compares. Some may be only for other columns than those of its kind, so they go through `withKind`. */
  options: Options;
  /** The language of case and of the names of months. */
  language: string | undefined;
  /** The letters that were given as flags. */
  letters: Letters;
  /** What -k and --by pick, in turn. A string names columns, each perhaps with a kind and letters. */
  picks: (FieldRange | string)[];
  /** Whether lines that tie in what is picked stay in their order. Otherwise the whole lines decide. */
  keepsTies: boolean;
  /** How many rows of a CSV file stay on top and at the bottom, unless that is left to the command. */
  headerRows: number | undefined;
  footerRows: number | undefined;
  dateOrder: DateOrder | undefined;
  /** The earliest year that two digits can stand for. */
  firstYear: number | undefined;
  /** The separator that --decimal gives, or that --thousands leaves. */
  decimal: DecimalSeparator | undefined;
  separator: string | undefined;
  /** In bytes. */
  bufferSize: number | undefined;
}

export async function parseSettings(args: string[]): Promise<CommandSettings> {
  const commandLine = parseCommandLine(args);
  const { flags, files } = commandLine;
  checkClashes(commandLine);
  for (const name of [...files, flags.output, flags['temporary-directory'], flags['files0-from']])
    refuseGarbledName(name ?? '');
  const letters = parseLetters(flagLettersIn(flags).join(''));
  return {
    ...commandLine,
    options: await toOptions(commandLine),
    language: languageOf(flags),
    letters,
    picks: picksOf(commandLine, letters),
    headerRows: flags['no-header'] ? 0 : numberOf(checked(flags, 'header-rows', /^\d+$/, 'a number of rows')),
    footerRows: numberOf(checked(flags, 'footer-rows', /^\d+$/, 'a number of rows')),
    dateOrder: checked(flags, 'dates', /^(?:dmy|mdy|ymd)$/, 'dmy, mdy or ymd') as DateOrder | undefined,
    firstYear: numberOf(checked(flags, 'years-from', /^\d{4}$/, 'a year such as 1930')),
    decimal:
      (flags.decimal as DecimalSeparator | undefined) ??
      (flags.thousands === '.' ? ',' : flags.thousands === ',' ? '.' : undefined),
    keepsTies: Boolean(flags.unique || flags.stable || flags['no-tie-break']),
    separator: separatorOf(flags),
    ...(await createDecoding(flags.encoding)),
    bufferSize: flags['buffer-size'] === undefined ? undefined : parseBufferSize(flags['buffer-size']),
  };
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

/** The value of a flag that has to match a pattern. */
function checked(flags: Flags, name: keyof Flags, pattern: RegExp, wanted: string): string | undefined {
  const value = flags[name] as string | undefined;
  if (value === undefined || pattern.test(value)) return value;
  throw new Error(`--${name} takes ${wanted}, but got ${JSON.stringify(value)}`);
}

const numberOf = (digits: string | undefined): number | undefined => (digits === undefined ? digits : Number(digits));

function languageOf({ locale, collation }: Flags): string | undefined {
  return locale ?? collation?.split(/[-_.@]/)[0]!.replace(/^(root|und|c|posix)$/i, 'en');
}

const ESCAPES = new Map(Object.entries({ '\\t': '\t', '\\0': '\0' }));

function separatorOf(flags: Flags): string | undefined {
  if (flags.tsv) return '\t';
  const separator = ESCAPES.get(flags['field-separator'] ?? '') ?? flags['field-separator']?.normalize();
  if (separator === '') throw new Error('-t needs a separator that is not empty');
  if (flags.csv && separator?.includes('"')) throw new Error('With --csv, -t cannot be a quote');
  return separator;
}
