// The scanner for alpha orders that take whole texts: a collator or a user's function.

import { compareNumerals, createNumeral, type NumberReader, type Numeral } from './numbers';
import { RUNS, type Scanner, type TextOrder, TIES } from './rules';
import { compareCodePoints, compareZeros } from './scanner';

/** A text, and the number that follows it unless it is the last. */
interface Run {
  text: string;
  numeral: Numeral | undefined;
}

/**
 * Step 1 hands `compareTexts` each pair of texts, with `numberMark` added where a number follows. Step 2 hands
 * `compareSpelling` the same texts joined.
 */
export function createSliceScanner(compareTexts: TextOrder, numberMark: string, compareSpelling?: TextOrder): Scanner {
  function readRun(source: string, start: number, end: number, read: NumberReader): Run {
    // Not the shared scratch: the alpha order runs before the number is used, and may compare other strings meanwhile.
    const scratch = createNumeral();
    for (let index = start; index < end; index++) {
      const numeral = read(source, index, scratch);
      if (numeral) return { text: source.slice(start, index) + numberMark, numeral };
    }
    return { text: source.slice(start, end), numeral: undefined };
  }

  return (a, aStart, aEnd, b, bStart, bEnd, rules, steps) => {
    let aSpelling = '';
    let bSpelling = '';
    let zeros = 0;
    for (let i = aStart, j = bStart; ;) {
      const { text: p, numeral: x } = readRun(a, i, aEnd, rules.readNumber);
      const { text: q, numeral: y } = readRun(b, j, bEnd, rules.readNumber);
      const textOrder = (steps & RUNS && compareTexts(p, q)) || (x ? 1 : 0) - (y ? 1 : 0);
      if (textOrder) return textOrder;
      aSpelling += p;
      bSpelling += q;
      if (!x || !y) break;
      zeros ||= compareZeros(x, y, rules);
      const order = compareNumerals(a, x, b, y) || (rules.eagerZeros ? zeros : 0);
      if (order) return order;
      i = x.end;
      j = y.end;
    }
    if (!(steps & TIES)) return 0;
    const spelling = compareSpelling?.(aSpelling, bSpelling) ?? 0;
    if (spelling || !rules.tieBreak) return spelling;
    return zeros || compareCodePoints(a, aStart, aEnd, b, bStart, bEnd);
  };
}
