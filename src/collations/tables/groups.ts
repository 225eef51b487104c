// The primary weights come in groups: spaces, punctuation, symbols, currency signs, digits, and then each script.

import { GROUP_NAMES, GROUP_STARTS, LANDMARKS } from '../generated/root';
import { PRIMARY, type WeightTable } from './table';

export const SPECIAL_GROUPS = ['space', 'punct', 'symbol', 'currency', 'digit'];
export const OTHERS = 'others';

/**
 * The place of a group in the root's order, or -1. Scripts that sort together, such as Hiragana and Katakana, share a
 * group.
 */
export function groupNamed(name: string): number {
  return GROUP_NAMES.findIndex((names) => names.split(' ').includes(name));
}

/** The first weight of a group, before any reordering. No character has it, so one can be put before the first. */
export const groupStart = (table: WeightTable, group: number): number => table.fromRoot(PRIMARY, GROUP_STARTS[group]!);

/** Makes the function that moves a primary weight to where the setting `reorder` puts its group. */
export function createReordering(table: WeightTable): (primary: number) => number {
  const { reorder } = table.settings;
  if (reorder.length === 0) return (primary) => primary;
  const named = reorder.map(groupNamed);
  const unnamed = GROUP_NAMES.map((_, group) => group).filter((group) => !named.includes(group));
  // Special groups that are not named stay in front. The other scripts go where `others` stands, or else last.
  const front = unnamed.filter((group) => group < SPECIAL_GROUPS.length);
  const places = reorder.includes(OTHERS) ? named : [...named, -1];
  const order = [...front, ...places.flatMap((group) => (group < 0 ? unnamed.slice(front.length) : group))];

  const starts = GROUP_STARTS.map((_, group) => groupStart(table, group));
  const moves: number[] = [];
  let next = starts[0]!;
  for (const group of order) {
    moves[group] = next - starts[group]!;
    next += starts[group + 1]! - starts[group]!;
  }
  // What precedes the first group or follows the last has no move.
  return (primary) => primary + (moves[starts.findIndex((start) => start > primary) - 1] ?? 0);
}

/**
 * Private and unassigned characters end the group `others`. If that is not the last group, this gives the first weight
 * of the next one, which no character has. It goes in front of their weights, so no other weight and no other key has
 * to move.
 */
export function weightAfterOthers(table: WeightTable): number | undefined {
  const { reorder } = table.settings;
  const next = reorder.includes(OTHERS) ? reorder[reorder.indexOf(OTHERS) + 1] : undefined;
  return next ? createReordering(table)(groupStart(table, groupNamed(next))) : undefined;
}

export function isUnassigned(table: WeightTable, primary: number): boolean {
  const firstTrailing = table.fromRoot(PRIMARY, LANDMARKS.firstUnassigned + 0x110000);
  return primary >= groupStart(table, GROUP_NAMES.length) && primary < firstTrailing;
}
