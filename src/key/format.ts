// What every kind's key is written with, and the two simplest formats: those of a text and of a version scheme.

import { lengthOf } from '../scan/characters';
import type { KeyParts, KeyOrdering } from '../scan/ordering';
import { END, writeByte, type Writer } from './writer';

/** A key that is being written: its buffer, and the ordering that it has to follow. */
export interface KeyOutput extends Writer {
  ordering: KeyOrdering;
}

/** A key that is being written, with the functions that write texts in the chosen alpha order. */
export type KeyWriter = KeyOutput & KeyParts;

/** Writes the key of a string of one kind. */
export type KeyFormat = (out: KeyWriter, text: string) => void;

export function writeTextKey(out: KeyWriter, text: string): void {
  writeText(out, text, 0, lengthOf(text));
  out.writeTies(out, text, 0, lengthOf(text));
}

export function writeText(out: KeyWriter, text: string, start: number, end: number): void {
  out.writeRuns(out, text, start, end);
  writeByte(out, END);
}

/** A label that the scheme does not allow starts with the lowest symbol, and then has the key of a text. */
export function schemeFormat(keyOf: (label: string) => string): KeyFormat {
  return (out, label) => {
    const symbols = keyOf(label);
    if (!symbols) writeByte(out, END);
    for (let index = 0; index < symbols.length; index++) writeByte(out, symbols.charCodeAt(index));
    if (!symbols || out.ordering.tieBreak) writeTextKey(out, label);
  };
}
