/**
 * A law that a comparator breaks, and the values that show it.
 *
 * @example
 * const violation: Violation<string> | undefined = checkComparator(() => 1, ['a']);
 * violation?.message; // => 'A value must equal itself, but compare("a", "a") = 1'
 */
export interface Violation<T> {
  law: 'number' | 'reflexivity' | 'antisymmetry' | 'transitivity of <' | 'transitivity of =';
  /** One, two or three of the samples, in the order that `message` brings them up. */
  values: T[];
  message: string;
}

/**
 * Looks for a contradiction in a comparator, with which `Array.prototype.sort` would misorder without a word. It calls
 * `compare` once for each ordered pair and then checks every triple, so keep to a few hundred samples.
 *
 * @returns The first broken law, or undefined if all hold on these samples.
 * @example
 * checkComparator((a, b) => (a > b ? 1 : 0), ['x', 'y'])?.law; // => 'antisymmetry'
 */
export function checkComparator<T>(compare: (a: T, b: T) => unknown, samples: Iterable<T>): Violation<T> | undefined {
  if (typeof compare !== 'function') throw new TypeError(`"compare" must be a function, but got ${quote(compare)}`);
  if (typeof samples?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`"samples" must be iterable, but got ${quote(samples)}`);
  }
  const values = [...samples];
  const results = values.map((a) => values.map((b) => compare(a, b)));
  const signs = results.map((row) => row.map((result) => (typeof result === 'number' ? Math.sign(result) : NaN)));

  function violation(law: Violation<T>['law'], rule: string, ...calls: [number, number][]): Violation<T> {
    const shown = calls.map(([i, j]) => `compare(${quote(values[i])}, ${quote(values[j])}) = ${quote(results[i]![j])}`);
    const witnesses = [...new Set(calls.flat())].map((index) => values[index]!);
    return { law, values: witnesses, message: `${rule}, but ${shown.join(' and ')}` };
  }

  for (const [i, row] of signs.entries()) {
    const j = row.findIndex(Number.isNaN);
    if (j >= 0) return violation('number', 'The result must be a number', [i, j]);
  }
  for (const [i, row] of signs.entries()) {
    if (row[i] !== 0) return violation('reflexivity', 'A value must equal itself', [i, i]);
  }
  for (const [i, row] of signs.entries()) {
    const j = row.findIndex((sign, other) => sign !== -signs[other]![i]!);
    if (j >= 0) return violation('antisymmetry', 'Swapping the values must flip the sign', [i, j], [j, i]);
  }
  for (const relation of ['<', '='] as const) {
    const chain = findBrokenChain(signs, relation === '<' ? -1 : 0);
    if (!chain) continue;
    const [i, j, k] = chain;
    const rule = `From a ${relation} b and b ${relation} c must follow a ${relation} c`;
    return violation(`transitivity of ${relation}`, rule, [i, j], [j, k], [i, k]);
  }
  return undefined;
}

/** Three indexes of which the first two and the last two compare as `sign`, and the outer two do not. */
function findBrokenChain(signs: number[][], sign: number): [number, number, number] | undefined {
  for (const [i, fromFirst] of signs.entries()) {
    for (const [j, fromSecond] of signs.entries()) {
      if (fromFirst[j] !== sign) continue;
      const k = fromSecond.findIndex((next, third) => next === sign && fromFirst[third] !== sign);
      if (k >= 0) return [i, j, k];
    }
  }
  return undefined;
}

/** A message quotes up to nine values, and stays under 400 characters. */
const LONGEST_QUOTE = 30;

/** Samples may be rows, which are told apart by their contents. */
function quote(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  try {
    const text = JSON.stringify(value) ?? typeof value;
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  } catch {
    return 'an object';
  }
}
