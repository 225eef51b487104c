// The scanner for alpha orders that take whole texts: a collator or a user's function.

import { compareNumerals, createNumeral, type NumberReader, type Numeral } from './numbers';
import { RUNS, type Scanner, type TextOrder, TIES } from './ordering';
import { compareCodePoints, compareZeros } from './scanner';

/** A text, and the number that follows it unless it is the last. */
interface TextAndNumber {
  text: string;
  numeral: Numeral | undefined;
}

/**
 * `compareTexts` gets each pair of texts, with `numberMarker` added where a number follows. If all texts and numbers
 * are equal, `compareSpelling` gets the same texts joined, to tell case and accents apart.
 */
export function createSliceScanner(
  compareTexts: TextOrder,
  numberMarker: string,
  compareSpelling?: TextOrder,
): Scanner {
  function readRun(source: string, start: number, end: number, read: NumberReader): TextAndNumber {
    // Not the shared scratch: the alpha order runs before the number is used, and may compare other strings meanwhile.
    const scratch = createNumeral();
    for (let index = start; index < end; index++) {
      const numeral = read(source, index, scratch);
      if (numeral) return { text: source.slice(start, index) + numberMarker, numeral };
    }
    return { text: source.slice(start, end), numeral: undefined };
  }

  return (a, aStart, aEnd, b, bStart, bEnd, ordering, scope) => {
    let aSpelling = '';
    let bSpelling = '';
    let zeros = 0;
    for (let i = aStart, j = bStart; ;) {
      const { text: p, numeral: x } = readRun(a, i, aEnd, ordering.readNumber);
      const { text: q, numeral: y } = readRun(b, j, bEnd, ordering.readNumber);
      const textOrder = (scope & RUNS && compareTexts(p, q)) || (x ? 1 : 0) - (y ? 1 : 0);
      if (textOrder) return textOrder;
      aSpelling += p;
      bSpelling += q;
      if (!x || !y) break;
      zeros ||= compareZeros(x, y, ordering);
      const order = compareNumerals(a, x, b, y) || (ordering.eagerZeros ? zeros : 0);
      if (order) return order;
      i = x.end;
      j = y.end;
    }
    if (!(scope & TIES)) return 0;
    const spelling = compareSpelling?.(aSpelling, bSpelling) ?? 0;
    if (spelling || !ordering.tieBreak) return spelling;
    return zeros || compareCodePoints(a, aStart, aEnd, b, bStart, bEnd);
  };
}
