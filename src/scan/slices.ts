// The scanner for alpha orders that take whole texts: a collator or a user's function.

import { compareNumerals, createNumeral, type NumberReader, type Numeral } from './numbers';
import type { RangeOrder, Rules } from './rules';
import { compareCodePoints, compareZeros } from './scanner';

type CompareTexts = (a: string, b: string) => number;

/** A text, and the number that follows it unless the text is the last. */
interface Run {
  text: string;
  number: Numeral | undefined;
}

/** Makes step 1. A text that a number follows is handed over with `numberMark` at its end. */
export function createSliceScanner(compareTexts: CompareTexts, numberMark: string): RangeOrder {
  return (a, i, aEnd, b, j, bEnd, rules) => {
    for (;;) {
      const { text: p, number: x } = readRun(a, i, aEnd, rules.readLeft);
      const { text: q, number: y } = readRun(b, j, bEnd, rules.readRight);
      const textOrder = compareTexts(x ? p + numberMark : p, y ? q + numberMark : q);
      if (textOrder || !x || !y) return textOrder || (x ? 1 : 0) - (y ? 1 : 0);
      const order = compareNumerals(a, x, b, y) || (rules.eagerZeros ? compareZeros(x.zeros, y.zeros, rules) : 0);
      if (order) return order;
      i = x.end;
      j = y.end;
    }
  };
}

/** Makes steps 2 to 4. `compareSpelling` is handed the whole strings with `0` in place of each number. */
export function createSliceTieBreaker(compareSpelling?: CompareTexts): RangeOrder {
  return (a, i, aEnd, b, j, bEnd, rules) => {
    const left = readRuns(a, i, aEnd, rules.readLeft);
    const right = readRuns(b, j, bEnd, rules.readRight);
    const spelling = compareSpelling?.(withoutNumbers(left), withoutNumbers(right)) ?? 0;
    if (spelling || !rules.tieBreak) return spelling;
    return compareAllZeros(left, right, rules) || compareCodePoints(a, i, aEnd, b, j, bEnd);
  };
}

function readRun(text: string, start: number, end: number, read: NumberReader): Run {
  // Not the shared scratch: the alpha order runs before the number is used, and may compare other strings meanwhile.
  const scratch = createNumeral();
  for (let index = start; index < end; index++) {
    const number = read(text, index, scratch);
    if (number) return { text: text.slice(start, index), number };
  }
  return { text: text.slice(start, end), number: undefined };
}

function readRuns(text: string, start: number, end: number, read: NumberReader): Run[] {
  let run = readRun(text, start, end, read);
  const runs = [run];
  while (run.number) runs.push((run = readRun(text, run.number.end, end, read)));
  return runs;
}

function withoutNumbers(runs: Run[]): string {
  return runs.map((run) => run.text).join('0');
}

function compareAllZeros(left: Run[], right: Run[], rules: Rules): number {
  let order = 0;
  for (let n = 0; !order && n < left.length - 1; n++) {
    order = compareZeros(left[n]!.number!.zeros, right[n]!.number!.zeros, rules);
  }
  return order;
}
