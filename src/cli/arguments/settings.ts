// What the command line asks for, checked before any input is read.

import type { Options } from 'alphadecimal';
import { createDecoder, type Decoder, encodingNamed } from '../read/forms';
import { type FieldRange, parseRange } from '../cells/fields';
import { type CommandLine, type Flags, parseCommandLine } from './flags';
import { type Letters, lettersOfFlags } from './letters';
import { toOptions } from './library-options';

export interface Settings extends CommandLine {
  /** How text compares. */
  options: Options;
  /** The letters that were given as flags. */
  letters: Letters;
  /** What -k and --by pick, in turn. A string is the name of a column, and perhaps its letters. */
  picks: (FieldRange | string)[];
  /** Whether lines that tie in what is picked stay in their order. Otherwise the whole lines decide. */
  keepsTies: boolean;
  separator: string | undefined;
  encoding: string | undefined;
  decode: Decoder;
}

const CLASHES: [keyof Flags, keyof Flags, reason: string][] = [
  ['keys', 'unique', 'it does not sort. Give -s to it, and -u to the sort that follows'],
  ['keys', 'check', 'it does not compare lines'],
  ['keys', 'check-quietly', 'it does not compare lines'],
  ['keys', 'merge', 'it does not compare lines'],
  ['keys', 'locale', 'a locale has no keys'],
  ['check', 'output', 'a check writes nothing'],
  ['check-quietly', 'output', 'a check writes nothing'],
  ['header', 'no-header', 'choose one'],
  ['by', 'no-header', 'columns have names only in a header. Use -k'],
];

export function parseSettings(args: string[]): Settings {
  const commandLine = parseCommandLine(args);
  const { flags, given } = commandLine;
  checkClashes(commandLine);
  const encoding = flags.encoding === undefined ? undefined : encodingNamed(flags.encoding);
  return {
    ...commandLine,
    options: toOptions(given),
    letters: lettersOfFlags(flags),
    picks: given.flatMap(({ name, value = '' }) => (name === 'key' ? parseRange(value) : name === 'by' ? value : [])),
    keepsTies: Boolean(flags.unique || flags.stable || flags['no-tie-break']),
    separator: separatorOf(flags),
    encoding,
    decode: createDecoder(encoding),
  };
}

function checkClashes({ flags, given }: CommandLine): void {
  const typed = (name: keyof Flags): string | undefined => given.find((flag) => flag.name === name)?.rawName;
  for (const [name, other, reason] of CLASHES) {
    if (typed(name) && typed(other)) throw new Error(`${typed(name)} cannot go with ${typed(other)}: ${reason}`);
  }
  if (flags.by && !flags.csv) throw new Error('--by names a column of a CSV file. Add --csv, or use -k');
  if (flags.output === '') throw new Error('-o needs the name of a file');
}

function separatorOf(flags: Flags): string | undefined {
  const separator = flags['field-separator'] === '\\t' ? '\t' : flags['field-separator']?.normalize();
  if (separator === '') throw new Error('-t needs a separator that is not empty');
  if (flags.csv && separator?.includes('"')) throw new Error('With --csv, -t cannot be a quote');
  return separator;
}
