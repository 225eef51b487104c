// Weights while rules are still being read. A new weight has a place in a chain, and gets its number only at the end.

import { afterInsertions, LEVELS } from '../tables/table';

/** A weight of the base, or a new one in the chain that follows such a weight. */
export interface Slot {
  base: number;
  previous: Slot | undefined;
  next: Slot | undefined;
  /**
   * The base's weights on the next level. Those are compared only under one weight of this level, so each has its own.
   */
  below: Map<number, Slot> | undefined;
  weight: number;
}

const createSlot = (base: number, previous?: Slot): Slot => ({
  base,
  previous,
  next: previous?.next,
  below: undefined,
  weight: 0,
});

export class Slots {
  readonly top = createSlot(0);
  /** For each level, the slots of the base's weights. */
  private readonly heads: Slot[][] = LEVELS.map(() => []);

  /** The slot of one of the base's weights on a level, under a slot of the level above. */
  under(parent: Slot, level: number, base: number): Slot {
    let slot = (parent.below ??= new Map<number, Slot>()).get(base);
    if (slot) return slot;
    parent.below.set(base, (slot = createSlot(base)));
    this.heads[level]!.push(slot);
    return slot;
  }

  insertAfter(previous: Slot): Slot {
    const slot = createSlot(previous.base, previous);
    if (slot.next) slot.next.previous = slot;
    return (previous.next = slot);
  }

  /** Gives every slot its weight, and tells what room that takes in the base, as `Tailoring.insertions` does. */
  number(): number[][] {
    return this.heads.map((heads) => {
      const longest = new Map<number, number>();
      for (const head of heads)
        if (head.next) longest.set(head.base, Math.max(chainOf(head).length - 1, longest.get(head.base) ?? 0));
      let total = 0;
      const insertions = [...longest].sort(([a], [b]) => a - b).flatMap(([base, count]) => [base, (total += count)]);
      for (const head of heads) {
        const first = afterInsertions(head.base, insertions);
        chainOf(head).forEach((slot, place) => (slot.weight = first + place));
      }
      return insertions;
    });
  }
}

function chainOf(head: Slot): Slot[] {
  const chain: Slot[] = [];
  for (let slot: Slot | undefined = head; slot; slot = slot.next) chain.push(slot);
  return chain;
}

export function lastInChain(slot: Slot): Slot {
  while (slot.next) slot = slot.next;
  return slot;
}
