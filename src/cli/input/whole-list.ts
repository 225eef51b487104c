// Holds all the lines in memory, for the tasks that cannot do their work a part at a time.

import type { CommandSettings } from '../arguments/settings';
import type { Lines } from '../read/lines';
import { SAFE_MEMORY } from '../system/heap';
import { bodyOf, type Frame, type Input } from './input';

export interface WholeList extends Lines {
  frame: Frame;
}

/**
 * `weigh` gives the most that the task takes on the heap for a line. Throws if that adds up to more than it may take.
 */
export async function readWholeList<Row>(
  input: Input<Row>,
  { bufferSize = Infinity }: CommandSettings,
  task: { flag: string; weigh: (line: string) => number },
): Promise<WholeList> {
  const list: WholeList = { lines: [], ends: [], frame: { top: [], bottom: [] } };
  let room = Math.min(bufferSize, SAFE_MEMORY);
  for (const file of input.files) {
    for await (const { lines, ends } of bodyOf(file, list.frame)) {
      for (const [n, line] of lines.entries()) {
        list.lines.push(line);
        list.ends.push(ends[n]!);
        room -= task.weigh(line);
      }
      if (room >= 0) continue;
      const remedy = bufferSize < SAFE_MEMORY ? 'Give a greater -S' : 'Raise --max-old-space-size in NODE_OPTIONS';
      throw new Error(`${task.flag} needs the whole list in memory, and this one does not fit. ${remedy}`);
    }
  }
  return list;
}
