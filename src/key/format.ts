import type { KeyParts, KeyRules } from '../scan/rules';
import type { Writer } from './writer';

/** A key in the making: where its symbols go, and the order that they spell. */
export interface Output extends Writer {
  rules: KeyRules;
}

/** The same with the alpha order's way to write texts. */
export type KeyWriter = Output & KeyParts;

/** Writes the key of a string of one kind. */
export type KeyFormat = (out: KeyWriter, text: string) => void;
