// A collator is slow to call, but it gives most letters of an alphabet one fixed place. Probing finds those places, and
// where they do not hold: for ignored characters, and in contractions such as Czech `ch`.

import { charCodeAt, lengthOf } from '../scan/characters';
import type { TextOrder } from '../scan/ordering';
import { DIGIT_NINE, DIGIT_ZERO, SPACE } from '../scan/units';

/** What probing found out about each unit. All digits rank as `0`. */
export interface Places {
  /** A rank from `FIRST_RANK` on, or `UNPROBED` or `UNRANKED`. */
  ranks: Uint16Array;
  /** For each unit that can start a contraction, the units that can follow it there. */
  followers: (Set<number> | undefined)[];
}

const UNPROBED = 0;
/** Only the collator can place it. */
const UNRANKED = 1;
const END_RANK = 2;
const FIRST_RANK = 3;

/**
 * The letters that are probed beside ASCII: Latin, Greek and Cyrillic. Their contractions are short, and each shows in
 * a pair of letters. That is not so in every script.
 */
const PROBED_LETTER = /[\xc0-\u024f\u0386-\u0481\u048a-\u052f\u1e00-\u1eff]/;
const UNITS = 0x1f00;

/** Sorts after every other character in every locale. */
const HIGHEST = '\uffff';

/** Has no weight, but keeps its neighbours from contracting. */
const WEDGE = '\x01';

/** How many units to either side can change a character's rank, as in Breton `c'h` or Croatian `dz` with a caron. */
const REACH = 2;

/** Probes printable ASCII, and the letters that occur in the sample. */
export function probe(compare: TextOrder, sample: string): Places {
  const ascii = Array.from({ length: 95 }, (_, n) => String.fromCharCode(SPACE + n));
  const letters = [...new Set(sample)].filter((character) => PROBED_LETTER.test(character));

  const characters = [...ascii.filter((character) => character < '1' || character > '9'), ...letters];
  const followers: Places['followers'] = new Array<undefined>(UNITS).fill(undefined);
  for (const first of characters) followers[unitOf(first)] = findFollowers(first, characters, compare);
  return { ranks: findRanks(characters, compare), followers };
}

const unitOf = (character: string): number => character.charCodeAt(0);

function findRanks(characters: string[], compare: TextOrder): Uint16Array {
  const ranks = new Uint16Array(UNITS);
  for (const character of characters) ranks[unitOf(character)] = UNRANKED;
  const ladder = characters.filter((character) => compare(character, '') !== 0).sort(compare);
  for (let n = ladder.length - 1, next = ladder.length; n >= 0; n--) {
    const character = ladder[n]!;
    if (compare(character, ladder[n + 1] ?? HIGHEST) !== 0) next = n + 1;
    // Where the German sharp s counts as `ss`, it is what follows an `s` that decides between the two.
    if (compare(character + HIGHEST, ladder[next] ?? HIGHEST) < 0) ranks[unitOf(character)] = FIRST_RANK + next;
  }
  return ranks.fill(ranks[DIGIT_ZERO]!, DIGIT_ZERO, DIGIT_NINE + 1);
}

/** Ignored characters count too: Uzbek `o'` is a letter even where the apostrophe alone is nothing. */
function findFollowers(first: string, characters: string[], compare: TextOrder): Set<number> | undefined {
  const contracts = (seconds: string[]): boolean =>
    compare(first + seconds.join(WEDGE + first), first + WEDGE + seconds.join(WEDGE + first + WEDGE)) !== 0;
  // Most characters start no contraction, and one call on all their pairs shows that.
  return contracts(characters) ? new Set(characters.filter((second) => contracts([second])).map(unitOf)) : undefined;
}

/** The order of the units at `index`: 0 if only the collator can tell, and undefined if they rank alike. */
export const comparePlaces = (a: string, b: string, index: number, places: Places): number | undefined => {
  const x = rankAt(a, index, places);
  const y = x === UNRANKED ? x : rankAt(b, index, places);
  return y === UNRANKED ? 0 : x - y || undefined;
};

/** The rank of the unit at `index`, unless it or a neighbour needs the collator. */
const rankAt = (text: string, index: number, { ranks, followers }: Places): number => {
  const end = Math.min(index + REACH + 1, lengthOf(text));
  let rank = END_RANK;
  for (let near = Math.max(index - REACH, 0); near < end; near++) {
    const unit = charCodeAt.call(text, near);
    if (unit >= UNITS || ranks[unit] === UNPROBED) return UNRANKED;
    if (near > index) continue;
    if (near === index) rank = ranks[unit]!;
    const seconds = followers[unit];
    if (seconds && mayContract(text, near, end, seconds)) return UNRANKED;
  }
  return rank;
};

/** The longer contractions, such as `c'h` and Hungarian `ggy`, also have a follower within reach of their start. */
function mayContract(text: string, start: number, end: number, followers: Set<number>): boolean {
  for (let index = start + 1; index <= start + REACH && index < end; index++) {
    if (followers.has(charCodeAt.call(text, index))) return true;
  }
  return false;
}
