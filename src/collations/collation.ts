// What the core gets of a collation. It is plain functions, so it works with the core of either build.

import { DEFAULT_RULES } from '../options/default-rules';
import type { Collation } from '../options/types';
import { type Alpha, type KeyPart, RUNS } from '../scan/rules';
import { createRunWriter } from './keys/runs';
import { createTieWriter } from './keys/ties';
import { createWords } from './keys/words';
import { Alphabet } from './order/alphabet';
import { createScanner } from './order/scanner';
import { createUnitOrder } from './order/units';
import { type PackedTailoring, unpackTailoring } from './tables/packed-tailoring';
import { rootTable } from './tables/root';
import { type Table, tailor } from './tables/table';

/** Each build of the core keeps the traits that it has been asked for, and its fast path goes by those alone. */
type TraitsOf = (codePoint: number) => number;

/** The members that the public type leaves out. Each is made when it is first asked for. */
export interface FullCollation extends Collation {
  getTable: () => Table;
  getAlpha: (traitsOf: TraitsOf) => Alpha;
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export function collationOf(name: string, makeTable: () => Table): Collation {
  const getTable = once(makeTable);
  const alphas = new Map<TraitsOf, Alpha>();
  const collation: FullCollation = {
    [Symbol.toStringTag]: 'Collation',
    name,
    getTable,
    getAlpha(traitsOf) {
      if (!alphas.has(traitsOf)) alphas.set(traitsOf, alphaOf(new Alphabet(getTable(), traitsOf)));
      return alphas.get(traitsOf)!;
    },
  };
  return Object.freeze(collation);
}

/** With no tailoring, the language has the root's order. */
export function shipped(name: string, packed?: PackedTailoring): Collation {
  return collationOf(name, () => (packed ? tailor(rootTable(), unpackTailoring(packed)) : rootTable()));
}

function alphaOf(alphabet: Alphabet): Alpha {
  const scan = createScanner(alphabet);
  const runWriter = once(() => createRunWriter(alphabet));
  const tieWriter = once(() => createTieWriter(alphabet));
  const writeRuns: KeyPart = (out, text, start, end) => runWriter()(out, text, start, end);
  return {
    scan,
    compareUnits: createUnitOrder(alphabet),
    compareCharacters: (a, b) => scan(a, 0, a.length, b, 0, b.length, DEFAULT_RULES, RUNS),
    createWords: (texts, rules) => createWords(texts, rules, runWriter()),
    keyParts: { writeRuns, writeTies: (out, text, start, end) => tieWriter()(out, text, start, end) },
  };
}
