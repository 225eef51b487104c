// A guess says how strings turn into codes, and so into words.

import type { Rules } from '../scan/rules';
import type { Code } from './codes';

/** The parts of a string, which decide in turn. */
export type Guess = Part[];

export interface Part {
  /** A word that decides before the characters of this part do. */
  groupOf?: (text: string) => number;
  /** Where this part starts and ends, if not where the string does. No bound lies inside a number or a code point. */
  startOf?: (text: string) => number;
  endOf?: (text: string) => number;
  /** The code of the character at `index`, or `NUMBER` if a number starts there. */
  codeAt: (text: string, index: number) => Code;
  /** The characters whose code depends on their neighbours, or that can be part of a number without being digits. */
  varying: string;
  /** Whether strings whose words differ in this part are sure to be in the comparator's order. */
  isExact: boolean;
  /** The varying characters whose code depends on all that follows, up to the next one of them. */
  farSighted?: string;
}

/** Makes the guess for the strings of a kind, given how plain text is read. */
export type KindGuess = (plain: Part, texts: string[], rules: Rules) => Guess;
