import type { Bytes } from '../encodings/decoders';
import type { Lines } from '../read/lines';

/** About what a block takes in memory. A merge holds one of each run. */
export const BLOCK_SIZE = 2 ** 17;
const SIZE_OF_EMPTY_LINE = 48;

/** Gathers sorted lines into blocks, to be written or spilled together. */
export class BlockBuilder {
  private block: Lines = { lines: [], ends: [] };
  private size = 0;

  /** Tells whether the block is now full. */
  add(line: Bytes, end: string): boolean {
    this.block.lines.push(line);
    this.block.ends.push(end);
    return (this.size += line.length + SIZE_OF_EMPTY_LINE) >= BLOCK_SIZE;
  }

  /** The block, unless it is empty. The next line starts another. */
  take(): Lines[] {
    const { block } = this;
    this.block = { lines: [], ends: [] };
    this.size = 0;
    return block.lines.length > 0 ? [block] : [];
  }
}
