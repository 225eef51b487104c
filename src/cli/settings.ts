// Turns the command line into what to read and how to order it.

import { parseArgs } from 'node:util';
import { createComparator, type Options } from 'alphadecimal';
import { createFieldPicker, type Picker } from './fields';

const FLAGS = {
  reverse: { type: 'boolean', short: 'r' },
  unique: { type: 'boolean', short: 'u' },
  stable: { type: 'boolean', short: 's' },
  check: { type: 'boolean', short: 'c' },
  'zero-terminated': { type: 'boolean', short: 'z' },
  'ignore-leading-blanks': { type: 'boolean', short: 'b' },
  'field-separator': { type: 'string', short: 't' },
  key: { type: 'string', short: 'k', multiple: true },
  versions: { type: 'boolean', short: 'V' },
  kind: { type: 'string' },
  paths: { type: 'boolean' },
  directories: { type: 'string' },
  ordinal: { type: 'boolean' },
  locale: { type: 'string' },
  'no-tie-break': { type: 'boolean' },
  'leading-zeros': { type: 'string' },
  'eager-zeros': { type: 'boolean' },
  signed: { type: 'boolean' },
  'signed-anywhere': { type: 'boolean' },
  exponent: { type: 'boolean' },
  decimal: { type: 'string' },
  thousands: { type: 'string' },
  header: { type: 'boolean' },
  keys: { type: 'boolean' },
  help: { type: 'boolean' },
  version: { type: 'boolean' },
} as const;

const NOT_WITH_KEYS = {
  reverse: 'keys always ascend, so give -r to the sort that follows',
  unique: 'it does not sort, so give -u to the sort that follows',
  check: 'it does not compare lines',
  locale: 'a locale has no keys',
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export interface Settings {
  flags: Flags;
  files: string[];
  options: Options;
  /** The texts of a line that are compared, in turn. */
  by: Picker[];
}

export function parseSettings(args: string[]): Settings {
  const { values: flags, positionals } = parseFlags(args);
  for (const [flag, reason] of Object.entries(NOT_WITH_KEYS)) {
    if (flags.keys && flag in flags) throw new Error(`--keys cannot go with --${flag}: ${reason}`);
  }
  return {
    flags,
    files: positionals.length > 0 ? positionals : ['-'],
    options: toOptions(flags),
    by: toPickers(flags),
  };
}

function parseFlags(args: string[]): { values: Flags; positionals: string[] } {
  // parseArgs has no flags with an optional value.
  const firstFile = args.includes('--') ? args.indexOf('--') : args.length;
  const spelled = args.map((arg, n) => (n < firstFile && arg === '--signed=anywhere' ? '--signed-anywhere' : arg));
  try {
    return parseArgs({ args: spelled, options: FLAGS, allowPositionals: true });
  } catch (cause) {
    const [firstSentence] = (cause as Error).message.split(/\.\s/);
    throw new Error(`${firstSentence}. See --help`, { cause });
  }
}

function toOptions(flags: Flags): Options {
  const isPath = flags.paths || flags.directories !== undefined;
  if (isPath && flags.versions) throw new Error('-V cannot go with --paths or --directories');
  const implied = flags.versions ? 'version' : isPath ? 'path' : undefined;
  if (implied && (flags.kind ?? implied) !== implied)
    throw new Error('--kind cannot go with -V, --paths or --directories');
  const options = {
    kind: flags.kind ?? implied,
    directories: flags.directories,
    alpha: flags.ordinal ? 'ordinal' : undefined,
    locale: flags.locale,
    tieBreak: !flags['no-tie-break'],
    leadingZeros: flags['leading-zeros'],
    eagerZeros: flags['eager-zeros'],
    signed: flags['signed-anywhere'] ? 'anywhere' : flags.signed,
    decimal: flags.decimal,
    thousands: flags.thousands,
    exponent: flags.exponent,
    descending: flags.reverse,
  } as Options;
  // The library checks the values, and must do so before any input is read.
  createComparator(options);
  // Intl would quietly use the host's locale instead.
  if (flags.locale && Intl.Collator.supportedLocalesOf(flags.locale).length === 0) {
    throw new Error(`Unknown locale "${flags.locale}"`);
  }
  return options;
}

function toPickers(flags: Flags): Picker[] {
  const separator = flags['field-separator'] === '\\t' ? '\t' : flags['field-separator']?.normalize();
  if (separator === '') throw new Error('-t needs a separator that is not empty');
  const skipsBlanks = flags['ignore-leading-blanks'] ?? false;
  const wholeLine: Picker = (line) => line;
  const ranges = flags.key ?? (skipsBlanks ? ['1'] : []);
  const pickers = ranges.map((range) => createFieldPicker(range, separator, skipsBlanks));
  // As in sort(1), lines with equal keys are ordered by the whole line, unless that would part them or move them.
  const keepsTies = flags.unique || flags.stable || flags['no-tie-break'];
  return pickers.length > 0 && keepsTies ? pickers : [...pickers, wholeLine];
}
