import type { KeyParts, KeyOrdering } from '../scan/ordering';
import type { Writer } from './writer';

/** A key that is being written: its buffer, and the ordering that it has to follow. */
export interface KeyOutput extends Writer {
  ordering: KeyOrdering;
}

/** A key that is being written, with the functions that write texts in the chosen alpha order. */
export type KeyWriter = KeyOutput & KeyParts;

/** Writes the key of a string of one kind. */
export type KeyFormat = (out: KeyWriter, text: string) => void;
