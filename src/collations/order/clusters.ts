// A cluster is a character, or several characters that have to be looked up together, such as a letter and its marks.
// Each is worked out once, and the longer ones hang from the shorter like the words of a dictionary.

import { type Matchable, Matcher } from './matching';

/** An element as it is compared. */
export interface Weights {
  primary: number;
  secondary: number;
  tertiary: number;
  quaternary: number;
  letterCase: number;
  /** The primary weight of an element that is shifted to the fourth level. All its other weights are then 0. */
  shifted: number;
}

/** A code point that has no decomposition. */
export type NfdPart = Matchable<Weights>;

// The flags of `Cluster.joins`. Two neighbours are joined if the first takes what the second is.
/** The cluster starts with what a mapping sees after another code point. */
export const IS_FOLLOWER = 1;
/** The cluster starts with a mark, which can change places with other marks, and which a contraction can reach over. */
export const IS_MARK = 2;
export const IS_ANY = IS_FOLLOWER | IS_MARK;
const TAKES = 2;
export const TAKES_MARK = IS_MARK << TAKES;
export const TAKES_ANY = IS_ANY << TAKES;

export const areJoined = (first: number, second: number): boolean => ((first >> TAKES) & second & IS_ANY) !== 0;

export class Cluster {
  /** The clusters that are one character longer, by that character. */
  longer: Map<Cluster, Cluster> | undefined = undefined;
  /** The symbols that a key has for this cluster. The writer of keys fills them in. */
  symbols: Uint8Array | undefined = undefined;
  private knownElements: Weights[] | undefined = undefined;
  private knownPrimaries: number[] | undefined = undefined;

  constructor(
    /** The cluster less its last character. */
    private readonly shorter: Cluster | undefined,
    /** The decomposition of its last character. */
    private readonly lastNfdParts: NfdPart[],
    readonly joins: number,
    readonly mayStartNumber = false,
  ) {}

  followedBy(character: Cluster): Cluster {
    // After a mark, one of the marks before it may still come to stand last.
    const joins = character.joins & IS_MARK ? this.joins | character.joins : character.joins;
    return new Cluster(this, character.lastNfdParts, joins);
  }

  get elements(): Weights[] {
    return (this.knownElements ??= elementsOf(this.nfdParts()));
  }

  get primaries(): number[] {
    return (this.knownPrimaries ??= this.elements.map(({ primary }) => primary).filter(Boolean));
  }

  /** The cluster in NFD, but with the marks as they came. */
  nfdParts(): NfdPart[] {
    if (!this.shorter) return this.lastNfdParts;
    const characters = [this.lastNfdParts];
    for (let shorter: Cluster | undefined = this.shorter; shorter; shorter = shorter.shorter)
      characters.push(shorter.lastNfdParts);
    return characters.reverse().flat();
  }
}

/** Most clusters are a lone part, which has no context to match. */
function elementsOf(parts: NfdPart[]): Weights[] {
  const { matches } = parts[0]!;
  return parts.length === 1 ? matches[matches.length - 1]!.elements : new Matcher(parts).elements();
}
