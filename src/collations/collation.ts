// What the core gets of a collation. It is plain functions, so it works with the core of either build.

import type { Collation } from '../options/types';
import type { CollationParts } from '../scan/ordering';
import type { Clusters } from '../sort/shared/codes';
import { createClusters } from './keys/clusters';
import { completionsOf, endsLikeNumber } from './keys/prefixes';
import { createRunWriter } from './keys/runs';
import { createTieWriter } from './keys/ties';
import { Alphabet } from './order/alphabet';
import { createScanner } from './order/scanner';
import { createUnitOrder } from './order/units';
import { type PackedTailoring, unpackTailoring } from './tables/packed-tailoring';
import { rootTable } from './tables/root';
import { type WeightTable, tailor } from './tables/table';

/** Only `createCollation` needs the table, to build on it. */
export interface FullCollation extends Collation {
  getTable: () => WeightTable;
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export function collationOf(name: string, makeTable: () => WeightTable): Collation {
  const getTable = once(makeTable);
  const load = once(() => partsOf(new Alphabet(getTable())));
  const collation: FullCollation = { [Symbol.toStringTag]: 'Collation', name, load, getTable };
  return Object.freeze(collation);
}

/** With no tailoring, the language has the root's order. */
export function shipped(name: string, packed?: PackedTailoring): Collation {
  return collationOf(name, () => (packed ? tailor(rootTable(), unpackTailoring(packed)) : rootTable()));
}

/** A program mostly needs only some of the parts, so those that take long to make are made when they are first used. */
function partsOf(alphabet: Alphabet): CollationParts & { clusters: Clusters } {
  const runWriter = once(() => createRunWriter(alphabet));
  const tieWriter = once(() => createTieWriter(alphabet));
  return {
    scan: createScanner(alphabet),
    compareUnits: createUnitOrder(alphabet),
    clusters: createClusters(alphabet),
    writeRuns: (out, text, start, end) => runWriter()(out, text, start, end),
    writeTies: (out, text, start, end) => tieWriter()(out, text, start, end),
    completionsOf: (text) => completionsOf(text, alphabet),
    endsLikeNumber: (text) => endsLikeNumber(text, alphabet),
  };
}
