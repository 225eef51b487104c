import { readInteger } from '../scan/numbers';
import type { Rules } from '../scan/rules';
import type { Options } from '../types';
import { type Alphabet, alphabetOf } from './alphabets';
import { type KeyWriter, writePathKey, writeTextKey, writeVersionKey } from './kinds';

/** What it takes to write the keys of one order. */
export interface KeyFormat {
  write: KeyWriter;
  rules: Rules;
  alphabet: Alphabet;
}

const KEY_WRITERS = { text: writeTextKey, path: writePathKey, version: writeVersionKey };

/** Undefined for a collator or a function, which can only compare. */
export function keyFormat({ kind = 'text', alpha = 'folded', locale }: Options, rules: Rules): KeyFormat | undefined {
  if (locale || typeof alpha !== 'string') return undefined;
  return { write: KEY_WRITERS[kind], rules, alphabet: alphabetOf(alpha, rules.readLeft === readInteger) };
}
