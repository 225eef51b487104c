import type { Rules } from '../scan/rules';
import type { Alphabet } from './symbols';
import type { Writer } from './writer';

/** A key in the making: where its symbols go, and the order that they spell. */
export interface KeyWriter extends Writer {
  rules: Rules;
  alphabet: Alphabet;
}

/** Writes the key of a string of one kind. */
export type KeyFormat = (out: KeyWriter, text: string) => void;
