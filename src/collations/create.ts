import { show, typeName } from '../errors/show';
import type { Collation } from '../options/types';
import { collationOf, type FullCollation } from './collation';
import { Builder } from './rules/builder';
import { parseRules } from './rules/parse';
import { rootTable } from './tables/root';
import { tailor } from './tables/table';

const LONGEST_RULES = 100_000;
const LENGTH_LIMIT = `The rules may be ${LONGEST_RULES} characters long`;

/**
 * Makes a collation from rules in CLDR's syntax, which change the order of `base`, or of `root` if there is none. The
 * rules may be 100,000 characters long, and their ranges may stand for as many again.
 *
 * @throws TypeError for a bad rule, with its line and column.
 * @example
 * sort(['ña', 'nz', 'o'], { alpha: createCollation('&n < ñ <<< Ñ') }); // => ['nz', 'ña', 'o']
 */
export function createCollation(rules: string, base?: Collation): Collation {
  if (typeof rules !== 'string') throw new TypeError(`The rules must be a string, but got ${show(rules)}`);
  if (rules.length > LONGEST_RULES) {
    throw new TypeError(`${LENGTH_LIMIT}, but these are ${rules.length}`);
  }
  if (base !== undefined && typeName(base) !== 'Collation') {
    throw new TypeError(`The base must be a collation, but got ${show(base)}`);
  }
  const baseTable = base ? (base as FullCollation).getTable() : rootTable();
  const builder = new Builder(baseTable);
  parseRules(rules, builder, { mostInRanges: LONGEST_RULES });
  const table = tailor(baseTable, builder.finish());
  return collationOf(`${base?.name ?? 'root'} with rules`, () => table);
}
