// Checks options once, so that nothing after this file has to.

import { badValue, show, typeName } from '../errors/show';
import { type KindName, kindOf } from '../kinds/names';
import { CHOICES } from './choices';
import { adviceFor } from './meant-call';
import { checkPins } from './pins';
import { type Selector, selectorOf } from './selector';
import type { Comparator, Options } from './types';

/** One value of each item, and how it compares. */
export interface Column {
  /** Gets the value from an item, unless the value is the item itself. */
  select: Selector | undefined;
  /** The name, index or function that was given, for error messages. */
  by: unknown;
  options: Options & { compare?: Comparator<unknown> | undefined };
}

type Given = Record<string, unknown>;

const BY_CHOICES = 'a property name, an index, a function, { by, ...options }, or a list of those';

/** A column with `compare` has no use for any other option than these. */
const WITH_COMPARE = ['by', 'compare', 'descending', 'nulls', 'first', 'last'];

/**
 * The columns that the options describe, in turn. Throws for an unknown name, a bad value or a clash. `callStart` is
 * the caller's call up to its options, for a message that shows what to write.
 */
export function parseOptions(given: unknown, callStart = ''): Column[] {
  return given === undefined ? [{ select: undefined, by: undefined, options: {} }] : columnsOf(given, callStart);
}

/** An entry of a list of `by` inherits from the `outer` options, which hold that list. */
function columnsOf(given: unknown, callStart: string, outer?: Given): Column[] {
  const options = readOptions(given, callStart);
  const by = typeName(options.by) === 'Object' ? [options.by] : options.by;
  if (outer) inherit(options, outer);

  // Each column of a list is checked with what it inherits.
  if (!Array.isArray(by) || by.length === 0) checkClashes(options);
  if (!Array.isArray(by)) return [{ select: selectorOf(by, BY_CHOICES), by, options }];
  const columns: Column[] = [];
  for (const entry of by as unknown[]) {
    const level = (typeName(entry) === 'Object' ? entry : { by: entry }) as Given;
    if (level.by === undefined) throw badValue('by', undefined, BY_CHOICES);
    columns.push(...columnsOf(level, callStart, options));
  }
  return columns;
}

/**
 * Makes a checked copy, so that the caller may change its object afterwards. What the object inherits counts too, but
 * only under the name of an option, since a class has other members. `otherNames` are left for the caller to read.
 */
export function readOptions(value: unknown, callStart: string, otherNames?: string[]): Given {
  if (typeName(value) !== 'Object') {
    throw new TypeError(`Options must be an object, but got ${show(value)}${adviceFor(value, callStart)}`);
  }
  const given = value as Given;
  // Naming each is several times as fast as a loop over the names, which matters to a short list.
  const {
    kind,
    alpha,
    leadingZeros,
    eagerZeros,
    tieBreak,
    signed,
    decimal,
    thousands,
    exponent,
    directories,
    descending,
    nulls,
    locale,
    first,
    last,
    compare,
    by,
  } = given;
  const options: Given = {
    kind,
    alpha,
    leadingZeros,
    eagerZeros,
    tieBreak,
    signed,
    decimal,
    thousands,
    exponent,
    directories,
    descending,
    nulls,
    locale,
    first,
    last,
    compare,
    by,
  };
  for (const name of Object.keys(given)) {
    const isKnown = Object.prototype.hasOwnProperty.call(options, name) || otherNames?.includes(name);
    if (!isKnown && given[name] !== undefined)
      refuseName(name, given[name], Object.keys(options).concat(otherNames ?? []));
  }
  for (const name in options) if (options[name] !== undefined && name !== 'by') checkOption(name, options[name]);
  return options;
}

function refuseName(name: string, value: unknown, known: string[]): never {
  throw new TypeError(`Unknown option ${show(name)} (set to ${show(value)}). The options are ${known.join(', ')}`);
}

/** Fills in the outer options, less those that a column's own order replaces or its own kind has no use for. */
function inherit(own: Given, outer: Given): void {
  const leftBehind = ['by', ...(own.alpha || own.locale ? ['alpha', 'locale'] : [])];
  if (own.kind) leftBehind.push(...kindOf(own.kind).refuses);
  if (own.compare) leftBehind.push(...textOptionsIn(outer));
  else if (outer.compare && textOptionsIn(own).length > 0) leftBehind.push('compare');
  for (const name in outer) if (outer[name] !== undefined && !leftBehind.includes(name)) own[name] ??= outer[name];
}

const textOptionsIn = (options: Given): string[] =>
  Object.keys(options).filter((name) => options[name] !== undefined && !WITH_COMPARE.includes(name));

function checkOption(name: string, value: unknown): void {
  if (name === 'locale') return checkLocale(value);
  if (name === 'first' || name === 'last') return checkPins(name, value);
  if (name === 'compare') {
    if (typeof value === 'function') return;
    throw badValue(name, value, 'a function that compares two values');
  }
  if (CHOICES[name]!.includes(value)) return;
  if (name === 'kind' && typeName(value) === 'VersionScheme') return;
  if (name === 'alpha' && (typeof value === 'function' || ['Intl.Collator', 'Collation'].includes(typeName(value)))) {
    return;
  }
  refuseValue(name, value);
}

function refuseValue(name: string, value: unknown): never {
  const allowed = `one of ${CHOICES[name]!.map((choice) => show(choice)).join(', ')}`;
  if (name === 'alpha') throw badValue(name, value, `${allowed}, a collation, an Intl.Collator or a function`);
  throw badValue(name, value, allowed, name === 'kind' ? '. More kinds are in "alphadecimal/versions"' : '');
}

function checkLocale(locale: unknown): void {
  if (!globalThis.Intl?.Collator) throw new TypeError('Option "locale" needs Intl.Collator, which is missing');
  try {
    Intl.getCanonicalLocales(locale as string);
    // Intl would take a number or a plain object for an empty list, and quietly use the host's locale.
    if (['String', 'Array', 'Intl.Locale'].includes(typeName(locale))) return;
  } catch {
    // The message of Intl does not name the option.
  }
  throw badValue('locale', locale, 'a language tag such as "sv", or a list of those');
}

function checkClashes(options: Given): void {
  const shown = (name: string): string => `${name}: ${show(options[name])}`;
  const clash = (name: string, other: string): never => {
    throw new TypeError(`Option ${shown(name)} cannot go with ${shown(other)}`);
  };
  if (options.compare) for (const name of textOptionsIn(options)) clash(name, 'compare');
  if (options.locale && options.alpha) clash('locale', 'alpha');
  if (options.decimal && options.decimal === options.thousands) clash('decimal', 'thousands');
  if (options.directories && options.kind !== 'path') {
    throw new TypeError(`Option ${shown('directories')} needs kind: "path"`);
  }
  for (const name of kindOf(options.kind as KindName).refuses) if (options[name]) clash(name, 'kind');
}
