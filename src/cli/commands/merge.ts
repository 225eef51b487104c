// -m: each file is a sorted pile already.

import type { Bytes } from '../encodings/decoders';
import { bodyOf, type Frame, type Input } from '../input/input';
import { mergePiles } from '../sorting/merge';
import type { Scratch } from '../system/scratch';
import { joinLines } from '../write/lines';

export function mergeFiles<Row>(input: Input<Row>, scratch: Scratch): AsyncGenerator<Bytes> {
  const frame: Frame = { top: [], bottom: [] };
  const piles = input.files.map((file) => bodyOf(file, frame));
  return joinLines(frame, mergePiles(piles, input, scratch));
}
