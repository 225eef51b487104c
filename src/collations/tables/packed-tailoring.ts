// A tailoring as it ships. The root's own mappings come in the same form.

import { createLookup, unpackNumbers } from './packing';
import { type Element, type Joiners, mapJoiners, type Mapping, type CollationSettings, type Tailoring } from './table';

export interface PackedTailoring {
  /** For each code point, its elements where it has no context. */
  plain: string;
  /** For each code point, its other mappings. Each is three lists, and each list starts with its length. */
  contexts: string;
  insertions: string[];
  joiners: Joiners<string>;
  settings: Partial<CollationSettings>;
}

/** An element is three numbers. The last holds its tertiary weight, its case and its quaternary weight. */
export const CASES = 3;
export const QUATERNARIES = 5;

export function unpackTailoring(packed: PackedTailoring): Tailoring {
  const plainOf = createLookup(packed.plain);
  const contextsOf = createLookup(packed.contexts);
  return {
    mappingsOf(codePoint) {
      const plain = plainOf(codePoint);
      return (
        plain && [...mappingsIn(contextsOf(codePoint) ?? []), { before: [], after: [], elements: elementsIn(plain) }]
      );
    },
    insertions: packed.insertions.map(unpackNumbers),
    joiners: mapJoiners(packed.joiners, unpackNumbers),
    settings: packed.settings,
  };
}

function mappingsIn(numbers: number[]): Mapping[] {
  const mappings: Mapping[] = [];
  let index = 0;
  const nextList = (): number[] => numbers.slice(index + 1, (index += numbers[index]! + 1));
  while (index < numbers.length)
    mappings.push({ before: nextList(), after: nextList(), elements: elementsIn(nextList()) });
  return mappings;
}

function elementsIn(numbers: number[]): Element[] {
  const elements: Element[] = [];
  for (let index = 0; index < numbers.length; index += 3) {
    const last = numbers[index + 2]!;
    const tertiary = Math.floor(last / CASES / QUATERNARIES);
    const weights = [numbers[index]!, numbers[index + 1]!, tertiary, last % QUATERNARIES];
    elements.push({ weights, letterCase: Math.floor(last / QUATERNARIES) % CASES });
  }
  return elements;
}
