// Reads the command line.

import { parseArgs } from 'node:util';

const FLAGS = {
  reverse: { type: 'boolean', short: 'r' },
  unique: { type: 'boolean', short: 'u' },
  stable: { type: 'boolean', short: 's' },
  check: { type: 'boolean', short: 'c' },
  'check-quietly': { type: 'boolean', short: 'C' },
  merge: { type: 'boolean', short: 'm' },
  output: { type: 'string', short: 'o' },
  'zero-terminated': { type: 'boolean', short: 'z' },
  'field-separator': { type: 'string', short: 't' },
  key: { type: 'string', short: 'k', multiple: true },
  'ignore-leading-blanks': { type: 'boolean', short: 'b' },
  'ignore-case': { type: 'boolean', short: 'f' },
  'numeric-sort': { type: 'boolean', short: 'n' },
  'general-numeric-sort': { type: 'boolean', short: 'g' },
  'human-numeric-sort': { type: 'boolean', short: 'h' },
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
  csv: { type: 'boolean' },
  by: { type: 'string', multiple: true },
  header: { type: 'boolean' },
  'no-header': { type: 'boolean' },
  encoding: { type: 'string' },
  keys: { type: 'boolean' },
  help: { type: 'boolean' },
  version: { type: 'boolean' },
} as const;

/** Other spellings, most of which parseArgs cannot take, since it has no flags with an optional value. */
const SPELLINGS = new Map([
  ['--signed=anywhere', '--signed-anywhere'],
  ['--check=diagnose-first', '-c'],
  ['--check=quiet', '-C'],
  ['--check=silent', '-C'],
  ['--version-sort', '-V'],
  ['--sort=version', '-V'],
  ['--sort=numeric', '-n'],
  ['--sort=general-numeric', '-g'],
  ['--sort=human-numeric', '-h'],
]);

/** The flags of sort(1) that we lack, and the nearest way. */
const LACKING: [flags: string[], nearestWay: string][] = [
  [['-d', '--dictionary-order'], 'Pick the words to compare with -t and -k, or take the punctuation out first with tr'],
  [['-i', '--ignore-nonprinting'], 'Use --locale, which skips most control characters'],
  [['-M', '--month-sort'], 'Write the months as numbers first, for example with sed'],
  [['-R', '--random-sort', '--random-source'], 'Use shuf'],
  [['--sort'], 'Use -n, -g, -h or -V'],
  [['--files0-from'], 'Join the files first, with xargs -0 cat'],
  [['--debug'], 'Use --keys to see what is compared'],
  [
    ['-S', '--buffer-size', '-T', '--temporary-directory', '--parallel', '--batch-size', '--compress-program'],
    'This command sorts in memory. For a larger file, use --keys and give that flag to the sort that follows',
  ],
];

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export interface GivenFlag {
  name: keyof Flags;
  /** As it was typed, such as `-k` or `--key`. */
  rawName: string;
  value: string | undefined;
}

export interface CommandLine {
  flags: Flags;
  /** The same flags in the order that they were given. */
  given: GivenFlag[];
  files: string[];
}

export function parseCommandLine(typed: string[]): CommandLine {
  const firstFile = typed.includes('--') ? typed.indexOf('--') : typed.length;
  const args = typed.map((arg, n) => (n < firstFile && SPELLINGS.get(arg)) || arg);
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const { rawName } of given) refuseIfLacking(rawName);
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    return { flags: values, given: given as GivenFlag[], files: positionals.length > 0 ? positionals : ['-'] };
  } catch (cause) {
    const [firstSentence] = (cause as Error).message.split(/\.\s/);
    throw new Error(`${firstSentence}. See --help`, { cause });
  }
}

export function refuseIfLacking(flag: string): void {
  const [, nearestWay] = LACKING.find(([flags]) => flags.includes(flag)) ?? [];
  if (nearestWay) throw new Error(`${flag} is a flag of sort(1) that alphadecimal lacks. ${nearestWay}`);
}
