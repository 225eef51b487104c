// Steps S1 and S2 of UTS #10: from decomposed code points to their elements.

interface Match<Element> {
  before: number[];
  after: number[];
  elements: Element[];
}

export interface Matchable<Element> {
  codePoint: number;
  markClass: number;
  /** The longest contexts come first, and the last has none. */
  matches: Match<Element>[];
}

/**
 * Puts each sequence of marks in the order of their classes. Counting them out takes linear time, as sorting would not.
 */
export function inCanonicalOrder<Part extends { markClass: number }>(parts: Part[]): Part[] {
  const sequences: Part[][][] = [[]];
  for (const part of parts) {
    if (part.markClass === 0) sequences.push([]);
    (sequences[sequences.length - 1]![part.markClass] ??= []).push(part);
  }
  return sequences.flat(2);
}

/** A starter, or a row of marks of one class. */
interface Block {
  /** The index of the block's first part that no contraction has taken. */
  firstLeft: number;
  end: number;
}

/**
 * A contraction can take a mark from further on, but of each class only the first that is left. So each block is used
 * up from its start, which keeps the time linear however long a sequence of marks is.
 */
export class Matcher<Element> {
  private readonly parts: Matchable<Element>[];
  /** For each part, its block. */
  private readonly blocks: Block[] = [];

  constructor(parts: Matchable<Element>[]) {
    this.parts = inCanonicalOrder(parts);
    this.parts.forEach(({ markClass }, index) => {
      const goesOn = markClass > 0 && markClass === this.parts[index - 1]?.markClass;
      const block = goesOn ? this.blocks[index - 1]! : { firstLeft: index, end: index };
      block.end++;
      this.blocks.push(block);
    });
  }

  elements(): Element[] {
    const elements: Element[] = [];
    for (let index = 0; index < this.parts.length; index = this.nextLeft(index + 1)) {
      const { matches } = this.parts[index]!;
      elements.push(...(matches.length === 1 ? matches[0]! : this.takeLongest(index)).elements);
    }
    return elements;
  }

  /** The first part from `index` on that no contraction has taken. */
  private nextLeft(index: number): number {
    while (index < this.parts.length && this.blocks[index]!.firstLeft > index) index = this.blocks[index]!.firstLeft;
    return index;
  }

  private take(index: number): number {
    this.blocks[index]!.firstLeft = index + 1;
    return this.nextLeft(index + 1);
  }

  private takeLongest(start: number): Match<Element> {
    const { parts } = this;
    const matches = parts[start]!.matches.filter(({ before }) =>
      before.every((codePoint, n) => parts[start - before.length + n]?.codePoint === codePoint),
    );
    let match = matches.find(({ after }) => this.isFollowed(start, after))!;
    let next = match.after.reduce((index) => this.take(index), this.nextLeft(start + 1));

    // S2.1.1 to S2.1.3. A mark that is passed over blocks the rest of its class.
    while (next < parts.length && parts[next]!.markClass > 0) {
      const longer = matches.find((other) => isExtension(other, match, parts[next]!.codePoint));
      match = longer ?? match;
      next = longer ? this.take(next) : this.nextLeft(this.blocks[next]!.end);
    }
    return match;
  }

  private isFollowed(index: number, after: number[]): boolean {
    return after.every((codePoint) => this.parts[(index = this.nextLeft(index + 1))]?.codePoint === codePoint);
  }
}

/** A mark out of turn only extends a match that has the same prefix, so `p|ê` is no extension of a plain `e`. */
function isExtension({ before, after }: Match<unknown>, shorter: Match<unknown>, last: number): boolean {
  const { length } = shorter.after;
  const fits = after.length === length + 1 && after[length] === last && before.length === shorter.before.length;
  return fits && shorter.after.every((codePoint, n) => codePoint === after[n]);
}
