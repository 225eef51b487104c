// The four steps of the order, with a collation's weights for the texts.

import { compareNumerals } from '../../scan/numbers';
import { type Scanner, TIES } from '../../scan/ordering';
import { compareCodePoints, compareZeros } from '../../scan/scanner';
import type { Alphabet } from './alphabet';
import { laterLevels, PRIMARY_LEVEL, weighAll } from './levels';
import { List } from './list';
import { ClusterReader } from './reader';

export const IDENTICAL_STRENGTH = 5;

export function createScanner(alphabet: Alphabet): Scanner {
  const levels = [PRIMARY_LEVEL, ...laterLevels(alphabet.table)];
  const left = new ClusterReader(alphabet);
  const right = new ClusterReader(alphabet);
  const leftWeights = new List<number>();
  const rightWeights = new List<number>();

  function compareTexts(): number {
    for (;;) {
      const primary = left.nextPrimary();
      const order = primary - right.nextPrimary();
      if (order || !primary) return order;
    }
  }

  /** Compares accents, case and the further levels, over the whole of both ranges. */
  const compareSpelling: Scanner = (a, aStart, aEnd, b, bStart, bEnd, { readNumber }) => {
    const aElements = left.readWhole(a, aStart, aEnd, readNumber);
    const bElements = right.readWhole(b, bStart, bEnd, readNumber);
    for (let n = 0; n < levels.length; n++) {
      weighAll(aElements, levels[n]!, leftWeights);
      weighAll(bElements, levels[n]!, rightWeights);
      const order = compareLists(leftWeights.items, leftWeights.length, rightWeights.items, rightWeights.length);
      if (order) return order;
    }
    if (alphabet.table.settings.strength < IDENTICAL_STRENGTH) return 0;
    const x = left.readDecomposed(a, aStart, aEnd, readNumber);
    const y = right.readDecomposed(b, bStart, bEnd, readNumber);
    return compareLists(x, x.length, y, y.length);
  };

  return (a, aStart, aEnd, b, bStart, bEnd, ordering, scope) => {
    let zeros = 0;
    left.open(a, aStart, aEnd, ordering.readNumber);
    right.open(b, bStart, bEnd, ordering.readNumber);
    for (;;) {
      const textOrder = compareTexts() || (left.numeral ? 1 : 0) - (right.numeral ? 1 : 0);
      if (textOrder) return textOrder;
      if (!left.numeral || !right.numeral) break;
      zeros ||= compareZeros(left.numeral, right.numeral, ordering);
      const order = compareNumerals(a, left.numeral, b, right.numeral) || (ordering.eagerZeros ? zeros : 0);
      if (order) return order;
      left.openNextText();
      right.openNextText();
    }
    if (!(scope & TIES)) return 0;
    const spelling = compareSpelling(a, aStart, aEnd, b, bStart, bEnd, ordering, scope);
    if (spelling || !ordering.tieBreak) return spelling;
    return zeros || compareCodePoints(a, aStart, aEnd, b, bStart, bEnd);
  };
}

function compareLists(a: number[], aLength: number, b: number[], bLength: number): number {
  for (let n = 0; n < aLength && n < bLength; n++) if (a[n] !== b[n]) return a[n]! - b[n]!;
  return aLength - bLength;
}
