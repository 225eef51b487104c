/** Picks the text to compare from a line. */
export type Picker = (line: string) => string;

/** Picks the fields that `-k N` or `-k N,M` names. Fields that a line lacks are empty. */
export function createFieldPicker(range: string, separator: string | undefined, skipsBlanks: boolean): Picker {
  const match = /^([1-9]\d*)(?:,([1-9]\d*))?$/.exec(range);
  const first = Number(match?.[1]);
  const last = Number(match?.[2] ?? Infinity);
  if (!(first <= last)) throw new Error(`-k takes N or N,M with 1 <= N <= M, but got ${JSON.stringify(range)}`);

  function fieldEnd(line: string, start: number): number {
    if (separator === undefined) return skip(line, skip(line, start, true), false);
    const end = line.indexOf(separator, start);
    return end < 0 ? line.length : end;
  }

  /** Where the field starts that is `count` fields after the one at `index`. */
  function advance(line: string, index: number, count: number): number {
    for (; count > 0 && index < line.length; count--) index = fieldEnd(line, index) + (separator?.length ?? 0);
    return index;
  }

  return (line) => {
    const start = advance(line, 0, first - 1);
    const end = last === Infinity ? line.length : fieldEnd(line, advance(line, start, last - first));
    return line.slice(skipsBlanks || separator === undefined ? skip(line, start, true) : start, end);
  };
}

/** Skips a run of blanks, or of anything else. */
function skip(line: string, index: number, blanks: boolean): number {
  while (index < line.length && (line[index] === ' ' || line[index] === '\t') === blanks) index++;
  return index;
}
