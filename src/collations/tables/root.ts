// CLDR's root order, on which every collation is built.

import { COMMON, HAN_RANGES, LANDMARKS, ROOT } from '../generated/root';
import { unpackTailoring } from './packed-tailoring';
import { LOWER_CASE, mapJoiners, type Mapping, type CollationSettings, type WeightTable } from './table';

const DEFAULT_SETTINGS: CollationSettings = {
  strength: 3,
  isShifted: false,
  maxVariable: 'punct',
  isBackwards: false,
  hasCaseLevel: false,
  caseFirst: 'off',
  reorder: [],
};

let root: WeightTable | undefined;

export function rootTable(): WeightTable {
  if (root) return root;
  const { mappingsOf, joiners } = unpackTailoring(ROOT);
  return (root = {
    mappingsOf: (codePoint) => mappingsOf(codePoint) ?? [implicitMapping(codePoint)],
    fromRoot: (_, weight) => weight,
    joiners: mapJoiners(joiners, (codePoints) => new Set(codePoints)),
    settings: DEFAULT_SETTINGS,
  });
}

function implicitMapping(codePoint: number): Mapping {
  const weights = [implicitPrimary(codePoint), ...COMMON.slice(1)];
  return { before: [], after: [], elements: [{ weights, letterCase: LOWER_CASE }] };
}

/**
 * As UTS #10 has it: the Han characters of the core blocks, the other Han characters, and then all that is unassigned.
 */
function implicitPrimary(codePoint: number): number {
  let primary = LANDMARKS.firstHan;
  for (const { first, last } of HAN_RANGES) {
    if (codePoint >= first && codePoint <= last) return primary + codePoint - first;
    primary += last - first + 1;
  }
  return LANDMARKS.firstUnassigned + codePoint;
}
