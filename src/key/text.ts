import { lengthOf } from '../scan/characters';
import type { KeyWriter } from './format';
import { END, writeByte } from './writer';

export function writeTextKey(out: KeyWriter, text: string): void {
  writeText(out, text, 0, lengthOf(text));
  out.writeTies(out, text, 0, lengthOf(text));
}

export function writeText(out: KeyWriter, text: string, start: number, end: number): void {
  out.writeRuns(out, text, start, end);
  writeByte(out, END);
}
