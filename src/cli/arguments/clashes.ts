// The flags that cannot go together, or that need another. Those for the library's options are judged by the library.

import type { CommandLine } from './command-line';
import type { Flags } from './flags';
import { OPTION_FLAGS } from './library-options';

type FlagName = keyof Flags;

const CLASHES: [FlagName, FlagName, reason: string][] = [
  ['keys', 'unique', 'it does not sort. Give -s to it, and -u to the sort that follows'],
  ['keys', 'check', 'it does not compare lines'],
  ['keys', 'check-quietly', 'it does not compare lines'],
  ['keys', 'merge', 'it does not compare lines'],
  ['keys', 'locale', 'a locale has no keys. Use --collation'],
  ['check', 'output', 'a check writes nothing'],
  ['check-quietly', 'output', 'a check writes nothing'],
  ['tsv', 'field-separator', 'it separates the fields by tabs. Use --csv'],
  ['header', 'no-header', 'choose one'],
  ['header-rows', 'no-header', 'choose one'],
  ['by', 'no-header', 'columns have names only in a header. Use -k'],
];

/** The flags that say where the lines come from and go to, and nothing about their order. */
const FOR_ANY_TASK: FlagName[] = [
  'zero-terminated',
  'encoding',
  'header',
  'output',
  'files0-from',
  'buffer-size',
  'temporary-directory',
  'parallel',
  'help',
  'version',
];

const FOR_NEWEST: FlagName[] = ['like', 'after', 'before', 'within', 'pre-releases'];

/** The tasks that take only a few flags besides those. */
const NARROW_TASKS: { task: FlagName; takes: FlagName[]; reason: string }[] = [
  {
    task: 'newest',
    takes: [...FOR_NEWEST, 'kind', 'versions', 'key', 'field-separator'],
    reason: 'it only picks the line with the newest version',
  },
  {
    task: 'tree',
    takes: ['reverse', 'stable', ...OPTION_FLAGS.filter((name) => name !== 'versions')],
    reason: 'it takes each whole line for a path, and sorts them all',
  },
];

export function checkClashes({ flags, given, files }: CommandLine): void {
  const typed = (name: FlagName): string | undefined => given.find((flag) => flag.name === name)?.rawName;
  for (const { task, takes, reason } of NARROW_TASKS) {
    const stranger = flags[task] && given.find(({ name }) => ![task, ...takes, ...FOR_ANY_TASK].includes(name));
    if (stranger) throw new Error(`--${task} cannot go with ${stranger.rawName}: ${reason}`);
  }
  for (const [name, other, reason] of CLASHES) {
    if (typed(name) && typed(other)) throw new Error(`${typed(name)} cannot go with ${typed(other)}: ${reason}`);
  }
  if (flags.tree && (flags.kind ?? 'path') !== 'path') throw new Error(`--tree cannot go with --kind ${flags.kind}`);
  const forNewest = FOR_NEWEST.map(typed).find(Boolean);
  if (forNewest && !flags.newest) throw new Error(`${forNewest} is for picking the newest version. Add --newest`);
  if (flags.by && !flags.csv && !flags.header) {
    throw new Error('--by names a column of a table. Add --csv, or --header if its columns are aligned, or use -k');
  }
  const forTables =
    typed('header-rows') ?? (!flags.by && (typed('footer-rows') ?? typed('dates') ?? typed('years-from')));
  if (forTables && !flags.csv) throw new Error(`${forTables} is for a CSV file. Add --csv`);
  if (flags.by && Number(flags['header-rows'] || 1) === 0) throw new Error('--by needs a header. Use -k');
  if (flags.output === '') throw new Error('-o needs the name of a file');
  if (flags['temporary-directory'] === '') throw new Error('-T needs the name of a folder');
  if (typed('files0-from') && files.join() !== '-') throw new Error('--files0-from names the files, so give no others');
}
