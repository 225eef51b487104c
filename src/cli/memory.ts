// Loads the input for a sort in memory. Node cannot recover from a full heap, and no estimate is close enough to tell
// beforehand. So input that might not fit is sorted by a second process, whose crash this one can explain.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { getHeapStatistics } from 'node:v8';
import { isUtf16 } from './read/forms';
import type { Flags } from './arguments/flags';
import { MAX_BYTES, MAX_LINES, TooLarge } from './limits';
import type { Settings } from './arguments/settings';
import { inMemory, type Source } from './read/sources';
import { systemError } from './system/errors';

/** Tells the second process the name and the size of each source. Their bytes follow each other on its standard input. */
const HANDOVER = 'ALPHADECIMAL_SOURCES';

// Upper bounds on what the heap has to hold. The reserve is for the young generation and the program itself.
const HEAP_PER_BYTE = 12;
const HEAP_PER_CSV_BYTE = 24;
const HEAP_PER_LINE = 300;
const HEAP_RESERVE = 256 * 2 ** 20;

const LINE_ENDS = [0x0a, 0x0d, 0x00];

export interface Loaded {
  sources: Source[];
  mayNotFit: boolean;
}

/** The bytes are kept outside the heap. */
export async function load(sources: Source[], settings: Settings): Promise<Loaded> {
  if (sources.reduce((size, { knownSize }) => size + knownSize, 0) > MAX_BYTES) throw new TooLarge('bytes');
  const totals = { bytes: 0, lines: 0, heap: HEAP_RESERVE };
  const loaded: Source[] = [];
  for (const source of sources) {
    const chunks: Buffer[] = [];
    try {
      for await (const chunk of source.read()) {
        chunks.push(chunk);
        addUp(totals, chunk, isUtf16(settings.encoding) || isMarkedUtf16(chunks[0]!), settings.flags);
      }
    } catch (error) {
      throw error instanceof TooLarge ? error : systemError(source.name, error);
    }
    loaded.push(inMemory(source.name, chunks));
  }
  return { sources: loaded, mayNotFit: totals.heap > getHeapStatistics().heap_size_limit };
}

/** The bytes and the lines are the least that there can be, and the heap is the most that they can need. */
function addUp(totals: Record<'bytes' | 'lines' | 'heap', number>, chunk: Buffer, isWide: boolean, flags: Flags): void {
  const [lfs = 0, crs = 0, nuls = 0] = LINE_ENDS.map((end) => (chunk.includes(end) ? countBytes(chunk, end) : 0));
  totals.bytes += isWide ? chunk.length / 2 : chunk.length;
  totals.lines += isWide || flags.csv ? 0 : flags['zero-terminated'] ? nuls : lfs;
  totals.heap += chunk.length * (flags.csv ? HEAP_PER_CSV_BYTE : HEAP_PER_BYTE);
  totals.heap += Math.max(lfs, crs, nuls) * HEAP_PER_LINE;
  if (totals.bytes > MAX_BYTES) throw new TooLarge('bytes');
  if (totals.lines > MAX_LINES) throw new TooLarge('lines');
}

const isMarkedUtf16 = (head: Buffer): boolean => ['fffe', 'feff'].includes(head.toString('hex', 0, 2));

function countBytes(chunk: Buffer, byte: number): number {
  let count = 0;
  for (let index = 0; index < chunk.length; index++) if (chunk[index] === byte) count++;
  return count;
}

/** Runs this command again on the loaded sources, and gives its exit status. */
export async function sortInSecondProcess(sources: Source[]): Promise<number> {
  const handover = JSON.stringify(sources.map(({ name, knownSize }) => ({ name, knownSize })));
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [HANDOVER]: handover },
    stdio: ['pipe', 'inherit', 'pipe'],
  });
  process.once('SIGTERM', () => child.kill());
  const chunks = sources.flatMap((source) => [...(source.read() as Iterable<Buffer>)]);
  // If it stops reading, its exit status tells why.
  pipeline(Readable.from(chunks), child.stdin).catch(() => {});
  const [messages] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (/^(?:FATAL ERROR|# Fatal).*(?:memory|OOM|invalid size)/im.test(messages) || child.signalCode === 'SIGKILL') {
    throw new TooLarge('heap');
  }
  process.stderr.write(messages);
  if (child.signalCode) throw new Error(`stopped by ${child.signalCode}`);
  return child.exitCode!;
}

/** In the second process, the sources that the first has loaded. */
export async function handedOverSources(): Promise<Source[] | undefined> {
  const handover = process.env[HANDOVER];
  if (!handover) return undefined;
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return (JSON.parse(handover) as Pick<Source, 'name' | 'knownSize'>[]).map(({ name, knownSize }) => {
    return inMemory(name, takeBytes(chunks, knownSize));
  });
}

/** Takes that many bytes off the start of the chunks. */
function takeBytes(chunks: Buffer[], size: number): Buffer[] {
  const taken: Buffer[] = [];
  for (let left = size; left > 0; left -= taken.at(-1)!.length) {
    const chunk = chunks.shift();
    if (!chunk) throw new Error('the input was cut short');
    taken.push(chunk.subarray(0, left));
    if (chunk.length > left) chunks.unshift(chunk.subarray(left));
  }
  return taken;
}
