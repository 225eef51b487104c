import { lengthOf, unitAt } from '../scan/characters';
import type { Alpha } from '../scan/rules';
import { createSliceScanner } from '../scan/slices';
import { asciiRanks } from './probe';

/** How many units to either side can change a character's rank, as in Breton `c'h` or Croatian `dz` with a caron. */
const REACH = 2;

/** An `Intl.Collator`. Step 1 uses it at base sensitivity, so that case and accents never outrank a later number. */
export function collatorAlpha(collator: Intl.Collator): Alpha {
  const { locale, ...settings } = collator.resolvedOptions();
  const base = new Intl.Collator(locale, { ...(settings as Intl.CollatorOptions), sensitivity: 'base' });
  const ranks = asciiRanks(base);
  return {
    scan: createSliceScanner((a, b) => (a === b ? 0 : base.compare(a, b)), '0', collator.compare),
    compareUnits(_p, _q, a, b, index) {
      const x = rankAt(a, index, ranks);
      const y = rankAt(b, index, ranks);
      return x < 0 || y < 0 ? 0 : x - y || undefined;
    },
  };
}

/** The rank of the unit at `index`: 0 at the end of the text, and -1 if it or a neighbour needs the collator. */
function rankAt(text: string, index: number, ranks: Uint8Array): number {
  let rank = 0;
  for (let near = Math.max(index - REACH, 0); near <= index + REACH && near < lengthOf(text); near++) {
    const unit = unitAt(text, near);
    if (unit >= 0x80 || (near <= index && ranks[unit] === 0)) return -1;
    if (near === index) rank = ranks[unit]!;
  }
  return rank;
}
