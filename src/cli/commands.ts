// The three things that the command can do with lines: sort them, check their order, or prefix their keys.

import { type ByOptions, createComparator, createSortKey, sort, type SortKeyOptions } from 'alphadecimal';
import { type Bytes, decode } from './encoding';
import { displayName, readLines } from './input';
import type { Settings } from './settings';

const MAX_BYTES = 256 * 2 ** 20;
const MAX_LINES = 10_000_000;
const LINES_PER_WRITE = 4096;

function lineOrder({ options, by }: Settings): ByOptions<Bytes> {
  return { ...options, by: by.map((pick) => (line: Bytes) => pick(decode(line))) };
}

export async function* sortLines(settings: Settings, knownSize: number): AsyncGenerator<Bytes> {
  checkLimits(knownSize, 0);
  const { flags } = settings;
  const { lines, lineEnd } = await readAll(settings);
  if (flags.header && lines.length > 0) yield lines.shift()! + lineEnd;
  const order = lineOrder(settings);
  let sorted = sort(lines, order);
  if (flags.unique) {
    const compare = createComparator(order);
    sorted = sorted.filter((line, n, all) => n === 0 || compare(all[n - 1]!, line) !== 0);
  }
  for (let start = 0; start < sorted.length; start += LINES_PER_WRITE) {
    yield sorted.slice(start, start + LINES_PER_WRITE).join(lineEnd) + lineEnd;
  }
}

async function readAll({ files, flags }: Settings): Promise<{ lines: Bytes[]; lineEnd: string }> {
  const lines: Bytes[] = [];
  let lineEnd: string | undefined;
  let size = 0;
  for await (const batch of readLines(files, flags['zero-terminated'])) {
    lineEnd ??= batch.lineEnd;
    for (const line of batch.lines) lines.push(line);
    checkLimits((size += batch.size), lines.length);
  }
  return { lines, lineEnd: lineEnd ?? '\n' };
}

function checkLimits(bytes: number, lines: number): void {
  if (bytes <= MAX_BYTES && lines <= MAX_LINES) return;
  const limit = bytes > MAX_BYTES ? `${MAX_BYTES / 2 ** 20} MiB` : `${MAX_LINES / 1e6} million lines`;
  const remedy = 'alphadecimal --keys FILE | LC_ALL=C sort | cut -f2-';
  throw new Error(`The input is over ${limit}, the limit for sorting in memory. Use: ${remedy}`);
}

/** Describes the first line that is out of order, if there is one. */
export async function findDisorder(settings: Settings): Promise<string | undefined> {
  const { files, flags } = settings;
  const compare = createComparator(lineOrder(settings));
  let isHeader = flags.header;
  let previous: Bytes | undefined;
  for (const file of files) {
    let number = 0;
    for await (const { lines } of readLines([file], flags['zero-terminated'])) {
      for (const line of lines) {
        number++;
        const order = previous === undefined ? -1 : compare(previous, line);
        if (order > 0 || (order === 0 && flags.unique)) {
          return `${displayName(file)}:${number}: ${order > 0 ? 'out of order' : 'repeated'}: ${decode(line)}`;
        }
        if (!isHeader) previous = line;
        isHeader = false;
      }
    }
  }
  return undefined;
}

export async function* prefixKeys({ files, flags, options, by }: Settings): AsyncGenerator<Bytes> {
  const sortKey = createSortKey(options as SortKeyOptions);
  let isHeader = flags.header;
  let lineEnd: string | undefined;
  for await (const batch of readLines(files, flags['zero-terminated'])) {
    let chunk = '';
    for (const line of batch.lines) {
      // sort(1) does not take a lone CR for a line end.
      lineEnd ??= batch.lineEnd === '\r' ? '\n' : (batch.lineEnd ?? '\n');
      // A tab sorts before a space, and a space before any key: so a header's empty key is first, and keys go in turn.
      const text = decode(line);
      chunk += `${isHeader ? '' : by.map((pick) => sortKey(pick(text))).join(' ')}\t${line}${lineEnd}`;
      isHeader = false;
    }
    yield chunk;
  }
}
