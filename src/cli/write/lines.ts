import type { Bytes } from '../encodings/decoders';
import type { Lines } from '../read/lines';

/** Joins lines and their ends. `top` and `bottom` fill up while the body is read. */
export async function* joinLines(
  { top, bottom }: Record<'top' | 'bottom', Lines[]>,
  body: AsyncIterable<Lines> | Iterable<Lines>,
): AsyncGenerator<Bytes, void> {
  function join({ lines, ends }: Lines): Bytes {
    const first = ends[0]!;
    if (lines.length > 0 && ends.every((end) => end === first)) return lines.join(first) + first;
    return lines.map((line, n) => line + ends[n]!).join('');
  }
  for await (const lines of body) {
    yield* top.splice(0).map(join);
    yield join(lines);
  }
  yield* [...top, ...bottom].map(join);
}
