import type { Bytes } from '../read/forms';
import type { Batch } from '../input/input';
import { MAX_LINES, TooLarge } from '../limits';

/** What is sorted in the place of a line: the line itself if all have the same end, and otherwise its index. */
export type Entry = Bytes | number;

/** Lines and their ends. An end takes one byte, outside the heap. */
export class LineList {
  private readonly batches: Bytes[][] = [];
  private count = 0;
  /** All the lines, once their indexes have been taken. */
  private lines: Bytes[] = [];
  private readonly distinctEnds: string[] = [];
  /** For each line, the place of its end in `distinctEnds`. Only the part that is used takes up memory. */
  private readonly endCodes = new Uint8Array(MAX_LINES);

  get firstEnd(): string | undefined {
    return this.distinctEnds.find(Boolean);
  }

  add({ lines, ends }: Batch): void {
    const { distinctEnds, endCodes } = this;
    if (this.count + lines.length > MAX_LINES) throw new TooLarge('lines');
    this.batches.push(lines);
    let code = 0;
    for (const end of ends) {
      if (end !== distinctEnds[code]) {
        if (!distinctEnds.includes(end)) distinctEnds.push(end);
        code = distinctEnds.indexOf(end);
      }
      endCodes[this.count++] = code;
    }
  }

  /** Can be called once. It lets go of each batch as it is taken, which leaves the heap more room for the sort. */
  takeEntries(): Iterable<Entry> {
    if (this.distinctEnds.length <= 1) return drain(this.batches);
    this.lines = [...drain(this.batches)];
    return this.lines.keys();
  }

  lineOf(entry: Entry): Bytes {
    return typeof entry === 'string' ? entry : this.lines[entry]!;
  }

  /** The lines of the entries, each with its end, or with `usualEnd` if it has none. */
  join(entries: Entry[], usualEnd: string): Bytes {
    const ends = this.distinctEnds.map((end) => end || usualEnd);
    if (ends.length <= 1) return entries.join(ends[0]) + (ends[0] ?? '');
    return (entries as number[]).map((index) => this.lines[index]! + ends[this.endCodes[index]!]!).join('');
  }
}

function* drain(batches: Bytes[][]): Generator<Bytes> {
  for (let batch; (batch = batches.shift());) for (let n = 0; n < batch.length; n++) yield batch[n]!;
}
