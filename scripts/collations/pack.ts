// Writes tables in the form that src/collations/tables reads.

import assert from 'node:assert/strict';
import { CASES, type PackedTailoring, QUATERNARIES } from '../../src/collations/tables/packed-tailoring';
import { packNumber, PAGE_BITS } from '../../src/collations/tables/packing';
import { mapJoiners, type Element, type Tailoring } from '../../src/collations/tables/table';

const packNumbers = (numbers: number[]): string => numbers.map(packNumber).join('');

export function packLookup(lists: Map<number, number[]>): string {
  let packed = '';
  let page = -1;
  let previousCodePoint = 0;
  let previous: number[] = [];
  for (const [codePoint, list] of [...lists].sort(([a], [b]) => a - b)) {
    if (codePoint >> PAGE_BITS !== page) {
      page = codePoint >> PAGE_BITS;
      packed += ` ${packNumber(page)}`;
      previousCodePoint = page << PAGE_BITS;
      previous = [0];
    }
    const change = list[0]! - previous[0]!;
    const hasSameRest = String(list.slice(1)) === String(previous.slice(1));
    const header = 2 * (codePoint - previousCodePoint) + Number(hasSameRest);
    packed += packNumbers([
      header,
      change < 0 ? -2 * change - 1 : 2 * change,
      ...(hasSameRest ? [] : [list.length, ...list.slice(1)]),
    ]);
    previousCodePoint = codePoint;
    previous = list;
  }
  return packed && `${packed} `;
}

function numbersOf({
  weights: [primary = 0, secondary = 0, tertiary = 0, quaternary = 0],
  letterCase,
}: Element): number[] {
  assert(quaternary < QUATERNARIES);
  return [primary, secondary, (tertiary * CASES + letterCase) * QUATERNARIES + quaternary];
}

export function packTailoring(tailoring: Tailoring, codePoints: number[]): PackedTailoring {
  const plain = new Map<number, number[]>();
  const contexts = new Map<number, number[]>();
  for (const codePoint of codePoints) {
    const lists = tailoring
      .mappingsOf(codePoint)!
      .map(({ before, after, elements }) => [before, after, elements.flatMap(numbersOf)]);
    const [, , elements = []] = lists.pop()!;
    assert(elements.length > 0);
    plain.set(codePoint, elements);
    if (lists.length > 0)
      contexts.set(
        codePoint,
        lists.flat().flatMap((list) => [list.length, ...list]),
      );
  }
  return {
    plain: packLookup(plain),
    contexts: packLookup(contexts),
    insertions: tailoring.insertions.map(packNumbers),
    joiners: mapJoiners(tailoring.joiners, packNumbers),
    settings: tailoring.settings,
  };
}
