// --newest: the one line that has the newest version.

import { newestVersion } from 'alphadecimal/versions';
import type { CommandSettings } from '../arguments/settings';
import type { Bytes } from '../encodings/decoders';
import type { Input } from '../input/input';
import { readWholeList } from '../input/whole-list';
import { joinLines } from '../write/lines';

const BOUNDS = ['like', 'after', 'before', 'within'] as const;

/** At worst, each line is a series of its own. */
const TASK = { flag: '--newest', weigh: (line: Bytes) => 800 + 8 * line.length };

/** Gives the output, or `undefined` if no line counts. */
export async function pickNewest<Row>(
  input: Input<Row>,
  settings: CommandSettings,
): Promise<AsyncIterable<Bytes> | undefined> {
  const { flags } = settings;
  const [like, after, before, within] = BOUNDS.map((name) => flags[name]?.normalize());
  const { valueOf, isNumeric, options } = input.columns[0]!;
  const { kind } = options;
  if (kind === 'text' || kind === 'path') throw new Error(`--newest needs a kind of version, but got --kind ${kind}`);
  if (isNumeric || options.descending || settings.picks.length > 1) {
    throw new Error('--newest takes one -k, which picks the field with the version');
  }

  const { lines, ends, frame } = await readWholeList(input, settings, TASK);
  const by = (index: number) => valueOf(input.rowOf(lines[index]!));
  try {
    const index = newestVersion(lines.keys(), {
      kind,
      like,
      after,
      before,
      within,
      preReleases: flags['pre-releases'],
      by,
    });
    return index === undefined ? undefined : joinLines(frame, [{ lines: [lines[index]!], ends: [ends[index]!] }]);
  } catch (cause) {
    throw new Error(withFlags((cause as Error).message), { cause });
  }
}

/** The library's messages speak of its options. */
const withFlags = (message: string): string =>
  message.replace(/^Option "(\w+)"/, '--$1').replace(/\{ within: '(.*)', after: '(.*)' \}$/, '--within $1 --after $2');

export function describeNoNewest({ flags }: CommandSettings): string {
  const bounds = BOUNDS.map((name) => (flags[name] === undefined ? '' : ` ${name} ${JSON.stringify(flags[name])}`));
  return `no line has a version${bounds.join('')}${flags['pre-releases'] ? '' : ', and pre-releases count only with --pre-releases'}`;
}
