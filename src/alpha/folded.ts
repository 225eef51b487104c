import { knownTraits, rankOf } from '../scan/characters';
import type { UnitOrder } from '../scan/glance';
import type { Alpha } from '../scan/ordering';
import { createScanner } from '../scan/scanner';

export const compareFoldedUnits: UnitOrder = (x, y) => rankOf(knownTraits[x]!) - rankOf(knownTraits[y]!) || undefined;

/** The default: case and accents only break ties. */
export const folded: Alpha = { scan: /* @__PURE__ */ createScanner(true), compareUnits: compareFoldedUnits };
