// A collator is slow to call, but nearly all of them give each ASCII character one fixed place. Probing finds those
// places, and the characters that have none: ignored ones, and those that start a contraction such as Czech `ch`.

import { DIGIT_NINE, DIGIT_ZERO, SPACE } from '../scan/units';

/** Sorts after every other character in every locale. */
const HIGHEST = '\uffff';

const probed = new Map<string, Uint8Array>();

/** For each ASCII code, its rank from 1 under the collator, or 0 if only the collator can tell. Digits rank as `0`. */
export function asciiRanks(collator: Intl.Collator): Uint8Array {
  const settings = JSON.stringify(collator.resolvedOptions());
  let ranks = probed.get(settings);
  if (!ranks) probed.set(settings, (ranks = probe(collator.compare)));
  return ranks;
}

function probe(compare: (a: string, b: string) => number): Uint8Array {
  const characters = Array.from({ length: 95 }, (_, n) => String.fromCharCode(SPACE + n))
    .filter((character) => !/[1-9]/.test(character) && compare(character, ''))
    .sort(compare);
  const ladder = [...characters, HIGHEST];
  const steps = characters.map((character, n) => Math.sign(compare(character, ladder[n + 1]!)));

  // A character has a fixed place if nothing that follows it changes their order or lifts it past the next rank.
  const hasFixedPlace = (first: string, next: string): boolean =>
    compare(first + HIGHEST, next) < 0 &&
    steps.every((step, n) => Math.sign(compare(first + ladder[n]!, first + ladder[n + 1]!)) === step);

  const ranks = new Uint8Array(0x80);
  characters.forEach((character, n) => {
    const nextRank = steps.indexOf(-1, n) + 1;
    if (hasFixedPlace(character, ladder[nextRank]!)) ranks[character.charCodeAt(0)] = nextRank;
  });
  return ranks.fill(ranks[DIGIT_ZERO]!, DIGIT_ZERO, DIGIT_NINE + 1);
}
