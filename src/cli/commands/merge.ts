// -m: each file is a sorted run already.

import type { Bytes } from '../encodings/decoders';
import { bodyOf, type Input } from '../input/input';
import type { Lines } from '../read/lines';
import { mergeRuns } from '../sorting/merge';
import type { Scratch } from '../system/scratch';
import { joinLines } from '../write/lines';

export function mergeFiles<Row>(input: Input<Row>, scratch: Scratch): AsyncGenerator<Bytes> {
  const top: Lines[] = [];
  const runs = input.files.map((file) => bodyOf(file, top));
  return joinLines(top, mergeRuns(runs, input, scratch));
}
