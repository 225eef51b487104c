// How much can be sorted in memory, and what to do about more.

import { existsSync } from 'node:fs';
import { isUtf16 } from './read/forms';
import type { GivenFlag } from './arguments/flags';
import type { Settings } from './arguments/settings';

export const MAX_BYTES = 256 * 2 ** 20;
export const MAX_LINES = 10_000_000;

const PROBLEMS = {
  bytes: `The input is over ${MAX_BYTES / 2 ** 20} MiB, the limit for sorting in memory`,
  lines: `The input is over ${MAX_LINES / 1e6} million lines, the limit for sorting in memory`,
  heap: "The input is over what Node's heap holds, the limit for sorting in memory",
};

export class TooLarge extends Error {
  constructor(limit: keyof typeof PROBLEMS) {
    super(PROBLEMS[limit]);
  }
}

/** The pipeline that gives the same result through sort(1), which can spill to disk. */
export function remedyFor({ flags, given, files, encoding }: Settings): string {
  if (flags.locale) return 'There is no pipeline for --locale, since a locale has no keys';
  if (isUtf16(encoding)) return 'There is no pipeline for UTF-16. Convert it with iconv first';

  // A record of a CSV file may hold line breaks.
  const addsNuls = flags.csv && !flags['zero-terminated'];
  const z = flags.csv || flags['zero-terminated'] ? ['-z'] : [];
  const kept = given.filter(({ name }) => !['unique', 'output', 'zero-terminated'].includes(name));
  const stable = flags.unique && !flags.stable ? ['-s'] : [];
  const paths = files.length === 1 && files[0] === '-' ? [] : files.map((file) => file.replace(/^-(?=.)/, './-'));
  const stages = [
    ['alphadecimal --keys', ...z, ...stable, ...kept.flatMap(wordsOf).map(quoted), ...paths.map(quoted)],
    ['LC_ALL=C sort -s', ...z, ...(flags.unique ? ['-u'] : []), `-t "$(printf '\\t')" -k1,1`],
    ['cut', ...z, '-f2-'],
    ...(addsNuls ? [["tr '\\0' '\\n'"]] : []),
  ];
  return `Use: ${stages.map((words) => words.join(' ')).join(' | ')}${redirection(flags.output)}`;
}

function wordsOf({ name, rawName, value }: GivenFlag): string[] {
  if (name === 'signed-anywhere') return ['--signed=anywhere'];
  if (value === undefined) return [rawName];
  const shown = name === 'field-separator' && value === '\t' ? '\\t' : value;
  return shown.startsWith('-') ? [`--${name}=${shown}`] : [rawName, shown];
}

/** The shell would empty a file that exists, and that may be an input, before it is read. */
function redirection(output: string | undefined): string {
  return output === undefined ? '' : ` > ${quoted(existsSync(output) ? `${output}.sorted` : output)}`;
}

function quoted(word: string): string {
  return /^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replace(/'/g, "'\\''")}'`;
}
