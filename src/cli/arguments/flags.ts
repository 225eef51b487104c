// The flags of the command, in the form that `parseArgs` takes.

import type { parseArgs } from 'node:util';

/** The flags that sort(1) has too. */
export const SORT_FLAGS = {
  reverse: { type: 'boolean', short: 'r' },
  unique: { type: 'boolean', short: 'u' },
  stable: { type: 'boolean', short: 's' },
  check: { type: 'boolean', short: 'c' },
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
  'month-sort': { type: 'boolean', short: 'M' },
  'dictionary-order': { type: 'boolean', short: 'd' },
  sort: { type: 'string' },
  'files0-from': { type: 'string' },
  'buffer-size': { type: 'string', short: 'S' },
  'temporary-directory': { type: 'string', short: 'T' },
  parallel: { type: 'string' },
  help: { type: 'boolean' },
  version: { type: 'boolean' },
} as const;

export const FLAGS = {
  ...SORT_FLAGS,
  'check-quietly': { type: 'boolean', short: 'C' },
  versions: { type: 'boolean', short: 'V' },
  kind: { type: 'string' },
  paths: { type: 'boolean' },
  directories: { type: 'string' },
  ordinal: { type: 'boolean' },
  locale: { type: 'string' },
  collation: { type: 'string' },
  'no-tie-break': { type: 'boolean' },
  'leading-zeros': { type: 'string' },
  'eager-zeros': { type: 'boolean' },
  signed: { type: 'boolean' },
  'signed-anywhere': { type: 'boolean' },
  exponent: { type: 'boolean' },
  decimal: { type: 'string' },
  thousands: { type: 'string' },
  csv: { type: 'boolean' },
  tsv: { type: 'boolean' },
  by: { type: 'string', multiple: true },
  header: { type: 'boolean' },
  'no-header': { type: 'boolean' },
  'header-rows': { type: 'string' },
  'footer-rows': { type: 'string' },
  dates: { type: 'string' },
  'years-from': { type: 'string' },
  encoding: { type: 'string' },
  keys: { type: 'boolean' },
  tree: { type: 'boolean' },
  newest: { type: 'boolean' },
  like: { type: 'string' },
  after: { type: 'string' },
  before: { type: 'string' },
  within: { type: 'string' },
  'pre-releases': { type: 'boolean' },
} as const;

/** The flags of sort(1) that we lack, and the nearest way. */
const LACKING: [flags: string[], nearestWay: string][] = [
  [['-i', '--ignore-nonprinting'], 'Use --locale, which skips most control characters'],
  [['-R', '--random-sort', '--random-source'], 'Use shuf'],
  [['--debug'], 'Use --keys to see what is compared'],
  [['--batch-size', '--compress-program'], 'Use -S and -T to say how large the temporary files are, and where they go'],
];

export const LACKING_FLAGS = LACKING.flatMap(([flags]) => flags);

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export function refuseIfLacking(flag: string): void {
  const [, nearestWay] = LACKING.find(([flags]) => flags.includes(flag)) ?? [];
  if (nearestWay) throw new Error(`${flag} is a flag of sort(1) that alphadecimal lacks. ${nearestWay}`);
}
