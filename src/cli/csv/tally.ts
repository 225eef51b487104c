// Counts how many cells of a column read in each way.

import type { Amount } from '../cells/exact';
import type { Reading } from './readings';

export interface Score extends Reading {
  count: number;
  /** Whether it has read some cell otherwise than the reading before it did. */
  hasDiffered: boolean;
  /** The first few cells that it could not read. */
  failures: string[];
}

/** A reading that falls this many cells behind is given up, which keeps a long column cheap. */
const HOPELESS = 10_000;
const FAILURES_KEPT = 100;

export class Tally {
  filled = 0;
  private scores: Score[];

  constructor(
    readings: Reading[],
    /** Whether the column may turn out to be text, which then competes with the readings. */
    private readonly mayBeText: boolean,
  ) {
    this.scores = readings.map((reading) => ({ ...reading, count: 0, hasDiffered: false, failures: [] }));
  }

  get isOpen(): boolean {
    return this.scores.length > 0;
  }

  see(cell: string): void {
    let previous: Amount | undefined;
    for (const score of this.scores) {
      const amount = score.read(cell);
      if (amount !== null) score.count++;
      else if (score.failures.length < FAILURES_KEPT) score.failures.push(cell);
      score.hasDiffered ||= amount !== previous;
      previous = amount;
    }
    if (++this.filled % HOPELESS > 0) return;
    const most = this.best()[0]?.count ?? 0;
    const lead = this.mayBeText ? Math.max(most, this.filled - most) : most;
    this.scores = this.scores.filter(({ count }) => lead - count < HOPELESS);
  }

  /** The readings that most cells fit. */
  best(): Score[] {
    const most = Math.max(...this.scores.map(({ count }) => count));
    return this.scores.filter(({ count }) => count === most);
  }
}
