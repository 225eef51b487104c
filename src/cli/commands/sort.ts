// Sorts as much as fits in memory at a time. If that is not all, each pile goes to a temporary file, and they are
// merged.

import type { Bytes } from '../encodings/decoders';
import { bodyOf, type Frame, type Input } from '../input/input';
import type { Lines } from '../read/lines';
import { createScale, LineBuffer } from '../sorting/in-memory';
import { mergePiles } from '../sorting/merge';
import { type SortedPile, spill } from '../sorting/pile-files';
import { collectGarbage, MEBIBYTE, SAFE_MEMORY } from '../system/heap';
import type { Scratch } from '../system/scratch';
import { joinLines } from '../write/lines';
import type { Progress } from '../write/progress';

/** Files up to this size get all the memory that is safe, which spares most of them the merge. */
const MODEST_INPUT = 256 * MEBIBYTE;
/** Once there is a merge, longer piles than this make it no faster. */
const USUAL_MEMORY = 512 * MEBIBYTE;
/** After a smaller pile, a collection costs more than it frees. */
const WORTH_COLLECTING = 32 * MEBIBYTE;
const LINES_PER_MS = 1000;

/** What one pile may take, given the -S of the user and the size of the input, which is infinite for a pipe. */
export function memoryFor(bufferSize: number | undefined, inputSize: number): number {
  return Math.min(bufferSize ?? (inputSize <= MODEST_INPUT ? Infinity : USUAL_MEMORY), SAFE_MEMORY);
}

export async function* sortFiles<Row>(
  input: Input<Row>,
  memory: number,
  scratch: Scratch,
  progress: Progress,
): AsyncGenerator<Bytes> {
  const weigh = createScale(input);
  const buffer = new LineBuffer(input);
  const frame: Frame = { top: [], bottom: [] };
  const piles: SortedPile[] = [];
  let lineCount = 0;
  let weight = 0;
  let heaviestLine = 0;

  function takeSorted(): SortedPile {
    progress.show('sorting', lineCount, buffer.count / LINES_PER_MS);
    return buffer.takeSorted();
  }

  /** Moves lines from the start of a batch to the buffer, until that is full. It always takes the first. */
  function fill({ lines, ends }: Lines): Lines {
    let count = 0;
    for (; count < lines.length && weight < memory; count++) {
      const lineWeight = weigh(lines[count]!);
      heaviestLine = Math.max(heaviestLine, lineWeight);
      weight += lineWeight;
    }
    const rest = { lines: lines.splice(count), ends: ends.splice(count) };
    buffer.add({ lines, ends });
    lineCount += count;
    return rest;
  }

  async function spillBuffer(): Promise<void> {
    piles.push(await spill(takeSorted(), scratch));
    if (weight > WORTH_COLLECTING) collectGarbage();
    weight = 0;
  }

  for (const file of input.files) {
    for await (const batch of bodyOf(file, frame)) {
      for (let rest = fill(batch); rest.lines.length > 0; rest = fill(rest)) await spillBuffer();
      progress.show('read', lineCount);
    }
  }
  if (piles.length === 0) return yield* joinLines(frame, takeSorted());
  await spillBuffer();
  yield* joinLines(frame, counted(mergePiles(piles, input, scratch, heaviestLine), progress));
}

/** -m: each file is a sorted pile already. */
export function mergeFiles<Row>(input: Input<Row>, scratch: Scratch): AsyncGenerator<Bytes> {
  const frame: Frame = { top: [], bottom: [] };
  const piles = input.files.map((file) => bodyOf(file, frame));
  return joinLines(frame, mergePiles(piles, input, scratch));
}

async function* counted(blocks: AsyncIterable<Lines>, progress: Progress): AsyncGenerator<Lines> {
  let count = 0;
  for await (const block of blocks) {
    progress.show('merged', (count += block.lines.length));
    yield block;
  }
}
