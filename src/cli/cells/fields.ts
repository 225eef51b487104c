import { type Letters, parseLetters } from '../arguments/letters';

/** The fields that `-k N,M` names, counted from 1. */
export interface FieldRange {
  first: number;
  last: number;
  /** If it has letters of its own, it takes none from the flags. */
  letters: Letters | undefined;
}

export const ALL_FIELDS: FieldRange = { first: 1, last: Infinity, letters: undefined };

export function parseRange(range: string): FieldRange {
  if (/\d\.\d/.test(range)) {
    throw new Error(
      `-k ${range} counts characters, which sort(1) can and alphadecimal cannot. Split the field with -t`,
    );
  }
  const match = /^([1-9]\d*)([bdfghiMnRrV]*)(?:,([1-9]\d*)([bdfghiMnRrV]*))?$/.exec(range);
  const [, start, startLetters = '', end = Infinity, endLetters = ''] = match ?? [];
  const [first, last, letters] = [Number(start), Number(end), startLetters + endLetters];
  if (!(first <= last)) {
    throw new Error(
      `-k takes N or N,M with 1 <= N <= M, and any of the letters bfghnrV, but got ${JSON.stringify(range)}`,
    );
  }
  return { first, last, letters: letters ? parseLetters(letters) : undefined };
}

/** Makes a function that picks those fields from a line. Fields that a line lacks are empty. */
export function createFieldPicker(
  { first, last }: FieldRange,
  separator: string | undefined,
): (line: string) => string {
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
    return line.slice(separator === undefined ? skip(line, start, true) : start, end);
  };
}

export const withoutLeadingBlanks = (text: string): string => text.slice(skip(text, 0, true));

/** Skips a run of blanks, or of anything else. */
function skip(line: string, index: number, blanks: boolean): number {
  while (index < line.length && (line[index] === ' ' || line[index] === '\t') === blanks) index++;
  return index;
}
