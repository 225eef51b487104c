// Picks the part of a line, or of a cell, that -k names.

import type { FieldRange, Position } from '../arguments/field-ranges';

/** Makes a function that picks those fields from a line. Fields that a line lacks are empty. */
export function createFieldPicker(
  { first, last, from, to }: FieldRange,
  separator: string | undefined,
  skipsBlanks: boolean,
): (line: string) => string {
  function fieldEnd(line: string, start: number): number {
    if (separator === undefined) return skip(line, skip(line, start, true), false);
    const end = line.indexOf(separator, start);
    return end < 0 ? line.length : end;
  }

  /**
   * Where the field starts that is `count` fields after the one at `index`. With no separator, that is at its blanks.
   */
  function advance(line: string, index: number, count: number): number {
    for (; count > 0 && index < line.length; count--) index = fieldEnd(line, index) + (separator?.length ?? 0);
    return index;
  }

  function rangeEnd(line: string, firstField: number): number {
    if (last === Infinity) return line.length;
    const lastField = advance(line, firstField, last - first);
    return to ? after(line, lastField, to) : fieldEnd(line, lastField);
  }

  return (line) => {
    const field = advance(line, 0, first - 1);
    const start = from ? before(line, field, from) : field;
    // Only the blanks at the start of a field are skipped. A later one that a position points at counts.
    const contents = skipsBlanks || separator === undefined ? skip(line, field, true) : field;
    return line.slice(Math.max(start, contents), rangeEnd(line, field));
  };
}

export function between(cell: string, from: Position | undefined, to: Position | undefined): string {
  return from || to ? cell.slice(from && before(cell, 0, from), to && after(cell, 0, to)) : cell;
}

const before = (text: string, field: number, { character, skipsBlanks }: Position): number =>
  after(text, field, { character: character - 1, skipsBlanks });

function after(text: string, field: number, { character, skipsBlanks }: Position): number {
  let index = skipsBlanks ? skip(text, field, true) : field;
  for (let n = 0; n < character && index < text.length; n++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return index;
}

export const withoutLeadingBlanks = (text: string): string => text.slice(skip(text, 0, true));

/** Skips blanks, or else everything but blanks. */
export function skip(line: string, index: number, blanks: boolean): number {
  while (index < line.length && (line[index] === ' ' || line[index] === '\t') === blanks) index++;
  return index;
}
