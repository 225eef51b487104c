import { KINDS } from '../kinds/names';

/** The values of each option that has a fixed set of them, default first. The playground builds its menus from this. */
export const CHOICES: Record<string, unknown[]> = {
  kind: /* @__PURE__ */ Object.keys(KINDS),
  alpha: ['folded', 'ordinal'],
  leadingZeros: ['last', 'first'],
  eagerZeros: [false, true],
  tieBreak: [true, false],
  signed: [false, true, 'anywhere'],
  decimal: [false, '.', ','],
  thousands: [false, ',', '.', ' ', '_', "'"],
  exponent: [false, true],
  directories: ['mixed', 'first', 'last'],
  descending: [false, true],
  nulls: ['last', 'first'],
};
