import { createRules } from '../order';
import { readInteger } from '../scan/numbers';
import type { Options } from '../types';
import { alphabetOf } from './alphabets';
import { writePathKey, writeTextKey, writeVersionKey } from './kinds';
import type { Writer } from './writer';

/** Writes a key. Unless `isComplete`, it may leave out its last steps, and the comparator has to settle equal keys. */
type KeyWriter = (out: Writer, text: string, isComplete: boolean) => void;

const KINDS = { text: writeTextKey, path: writePathKey, version: writeVersionKey };

/** Undefined for a collator or a function, which can only compare. */
export function keyWriterOf(options: Options): KeyWriter | undefined {
  const { kind = 'text', alpha = 'folded', locale } = options;
  if (locale || typeof alpha !== 'string') return undefined;
  const write = KINDS[kind];
  const rules = createRules(options);
  const alphabet = alphabetOf(alpha, rules.readLeft === readInteger);
  return (out, text, isComplete) => {
    out.rules = rules;
    out.alphabet = alphabet;
    write(out, text, isComplete && rules.tieBreak);
  };
}
