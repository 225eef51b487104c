// Splits the command line into flags and files.

import { parseArgs } from 'node:util';
import { FLAGS, type Flags, LACKING_FLAGS, refuseIfLacking, SORT_FLAGS } from './flags';

/** Other spellings, most of which parseArgs cannot take, since it has no flags with an optional value. */
const SPELLINGS = new Map([
  ['--signed=anywhere', '--signed-anywhere'],
  ['--version-sort', '-V'],
]);

const CHECK_WORDS = Object.entries({ 'diagnose-first': '-c', quiet: '-C', silent: '-C' });

const SORT_WORDS = {
  'general-numeric': '-g',
  'human-numeric': '-h',
  month: '-M',
  numeric: '-n',
  random: '-R',
  version: '-V',
};

const dashed = (flags: object): string[] => Object.keys(flags).map((name) => `--${name}`);
const NAMES_OF_SORT = [...dashed(SORT_FLAGS), '--version-sort', ...LACKING_FLAGS];
const SHORTENABLE_NAMES = dashed(FLAGS).filter((name) => name !== '--signed-anywhere');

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
  const args = [...withoutSortWords(typed.slice(0, firstFile).map(spelledOut)), ...typed.slice(firstFile)];
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const { rawName } of given) refuseIfLacking(rawName);
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    if (values.tsv) values.csv = true;
    return { flags: values, given: given as GivenFlag[], files: positionals.length > 0 ? positionals : ['-'] };
  } catch (cause) {
    const [firstSentence] = (cause as Error).message.split(/\.\s/);
    throw new Error(`${firstSentence}. See --help`, { cause });
  }
}

/** Completes a long flag that was cut short. What is short for a flag of sort(1) means that one here too. */
function spelledOut(arg: string): string {
  const [, start, value = ''] = /^(--[^=]+)(=.*)?$/s.exec(arg) ?? [];
  if (!start) return arg;
  const fitting = (names: string[]): string[] => names.filter((name) => name.startsWith(start));
  const isWhole = [...NAMES_OF_SORT, ...dashed(FLAGS)].includes(start);
  const names = isWhole ? [start] : fitting(fitting(NAMES_OF_SORT).length > 0 ? NAMES_OF_SORT : SHORTENABLE_NAMES);
  if (names.length > 1) throw new Error(`${start} could be ${names.join(' or ')}`);
  const whole = (names[0] ?? start) + value;
  const [, checkFlag] =
    CHECK_WORDS.find(([word]) => whole.length > '--check='.length && `--check=${word}`.startsWith(whole)) ?? [];
  return checkFlag ?? SPELLINGS.get(whole) ?? whole;
}

/** Puts the flag that it stands for in the place of `--sort WORD`. */
function withoutSortWords(args: string[]): string[] {
  return args.flatMap((arg, n) => {
    if (arg === '--sort' && n + 1 < args.length) return [];
    const word = args[n - 1] === '--sort' ? arg : /^--sort=(.*)/s.exec(arg)?.[1];
    if (word === undefined) return arg;
    const [, flag] = Object.entries(SORT_WORDS).find(([name]) => word && name.startsWith(word)) ?? [];
    if (flag) return flag;
    throw new Error(
      `--sort takes numeric, general-numeric, human-numeric, month or version, but got ${JSON.stringify(word)}`,
    );
  });
}
