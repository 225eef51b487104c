import type { KindName } from '../kinds/names';
import type { CollationParts } from '../scan/ordering';
import type { Dirent } from './dirent';
import type { DottedName } from './dotted-names';

/**
 * A value that plugs an order into an option. The core knows it by its tag and calls only plain functions of it, so one
 * that was loaded by `require` works with a core that was loaded by `import`.
 */
interface Plugin<Tag extends string> {
  readonly [Symbol.toStringTag]: Tag;
  /** The name that it is exported under. */
  readonly name: string;
}

/**
 * A value that has a place in the order without `by`.
 *
 * @example
 * const cells: Sortable[] = ['a10', 2, null, 'a9'];
 * sort(cells); // => [2, 'a9', 'a10', null]
 */
export type Sortable = string | number | bigint | boolean | Date | null | undefined;

/**
 * Gives a negative number if `a` comes first, a positive one if `b` does, and 0 if they are equal.
 *
 * @example
 * const newestFirst: Comparator<string> = createComparator({ kind: 'version', descending: true });
 * ['1.9', '1.10'].sort(newestFirst); // => ['1.10', '1.9']
 */
export type Comparator<T = Sortable> = (a: T, b: T) => number;

/**
 * The order of a language, from `alphadecimal/collations`. It is the same in every engine, and it has sort keys.
 *
 * @example
 * const swedish: Collation = collationFor('sv');
 * sort(['Åberg', 'Zorn'], { alpha: swedish }); // => ['Zorn', 'Åberg']
 */
export interface Collation extends Plugin<'Collation'> {
  /** @internal Gives the same parts on every call, and makes them on the first. */
  readonly load: () => CollationParts;
}

/**
 * The order of tags or of one ecosystem's versions, from `alphadecimal/versions`. It is a value for `kind`.
 *
 * @example
 * const kind: VersionScheme = maven;
 * sort(['1.0-sp1', '1.0'], { kind }); // => ['1.0', '1.0-sp1']
 */
export interface VersionScheme extends Plugin<'VersionScheme'> {
  /**
   * @internal Gives symbols whose plain order is that of the labels, or none for a label that the scheme does not
   * allow.
   */
  readonly keyOf: (label: string) => string;
  /** @internal Does the work of `parseVersion`. */
  readonly parse: (label: string) => ParsedVersion | undefined;
}

/**
 * What a label says about its version.
 *
 * @example
 * const parts: ParsedVersion | undefined = parseVersion('tool-1.4-rc1-linux.zip');
 * parts; // => { name: 'tool', release: [1, 4], isPreRelease: true, variant: 'linux.zip' }
 */
export interface ParsedVersion {
  /** What stands before the version, or the empty string. */
  name: string;
  /** The numbers of the release, as many as the label has. */
  release: number[];
  isPreRelease: boolean;
  /** What tells one build of a version from another, such as `alpine`, or the empty string. */
  variant: string;
}

/**
 * The options that a sort key can hold.
 *
 * @example
 * const prices: SortKeyOptions = { decimal: '.', thousands: ',' };
 * createSortKey(prices)('$999.50') < createSortKey(prices)('$1,200'); // => true
 */
export interface SortKeyOptions {
  /** What the strings are. Default `'text'`. */
  kind?: KindName | VersionScheme | undefined;
  /** How the texts between numbers compare. Default `'folded'`. */
  alpha?: 'folded' | 'ordinal' | Collation | undefined;
  /** Whether `01` follows `1` (`'last'`, the default) or precedes it. */
  leadingZeros?: 'last' | 'first' | undefined;
  /** Let leading zeros decide at once, ahead of the text after the number. */
  eagerZeros?: boolean | undefined;
  /** With `false`, strings that differ only in case, accents or leading zeros are equal. */
  tieBreak?: boolean | undefined;
  /** Read a sign, unless a word character precedes it (`true`) or a digit does (`'anywhere'`). */
  signed?: boolean | 'anywhere' | undefined;
  /** Read a fraction after this separator. */
  decimal?: '.' | ',' | false | undefined;
  /** Read groups of three digits after this separator. */
  thousands?: ',' | '.' | ' ' | '_' | "'" | false | undefined;
  /** Read an exponent, as in `1e-3`. */
  exponent?: boolean | undefined;
  /** Where directories go among files, with `kind: 'path'`. Default `'mixed'`. */
  directories?: 'mixed' | 'first' | 'last' | undefined;
}

/**
 * The keys that are at least `from` and less than `to`.
 *
 * @example
 * const chapters: KeyRange = keyRange('ch1');
 * chapters.isExact; // => false
 */
export interface KeyRange {
  from: string;
  to: string;
  /** Whether it holds only strings that start with the prefix. If not, filter the rows that it finds. */
  isExact: boolean;
}

/**
 * The keys from `from` up to but not including `to`, and a filter for the names that have them.
 *
 * @example
 * const search: SearchRange = searchRange('ch1');
 * search.matches('Ch12'); // => true
 */
export interface SearchRange {
  from: string;
  to: string;
  /**
   * Whether a name starts with the typed text, whatever its case and the accents that the order ignores. It accepts no
   * name whose key is outside the range.
   */
  matches: (name: string | null | undefined) => boolean;
}

/**
 * The options that define an order.
 *
 * @example
 * const swedish: Options = { locale: 'sv' };
 * sort(['ö1', 'z10', 'z9'], swedish); // => ['z9', 'z10', 'ö1']
 */
export interface Options extends Omit<SortKeyOptions, 'alpha'> {
  /** How the texts between numbers compare. Default `'folded'`. */
  alpha?: 'folded' | 'ordinal' | Collation | Intl.Collator | Comparator<string> | undefined;
  /** Short for `alpha: new Intl.Collator(locale)`. */
  locale?: string | Intl.Locale | readonly (string | Intl.Locale)[] | undefined;
  /** Reverse the order. Missing values keep their place. */
  descending?: boolean | undefined;
  /** Where `null`, `undefined`, `NaN` and invalid dates go. Default `'last'`. */
  nulls?: 'last' | 'first' | undefined;
  /** The values that come first, in this order and in either direction. */
  first?: readonly Pin[] | undefined;
  /** The values that come last, in this order and in either direction. */
  last?: readonly Pin[] | undefined;
}

/** An entry of `first` or `last`: a value that is not missing, or a pattern for strings. */
export type Pin = NonNullable<Sortable> | RegExp;

/**
 * Options for items that are sorted by one or more of their values.
 *
 * @example
 * const byName: ByOptions<{ name: string }> = { by: 'name' };
 * sort([{ name: 'a10' }, { name: 'a9' }], byName); // => [{ name: 'a9' }, { name: 'a10' }]
 */
export interface ByOptions<T> extends Options {
  /** A column, or a list of columns that are compared in turn and inherit these options. */
  by: ColumnOption<T> | readonly ColumnOption<T>[];
  /** A comparator of your own for the values of the column. It never gets a missing value. */
  compare?: Comparator<Unchecked> | undefined;
}

type ColumnOption<T> = By<T> | ByOptions<T> | ComparedColumn<T>;

/** With a comparator of its own, the function of a column may give any value. */
interface ComparedColumn<T> extends Options {
  by: By<T> | ((item: T) => unknown);
  compare: Comparator<Unchecked>;
}

// TypeScript cannot infer a type for each column of a list, and with `unknown` no comparator could use its values.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Unchecked = any;

/**
 * One column of an item: the name or index of a property, a dotted name such as `owner.name`, or a function that gives
 * a sortable value.
 *
 * @example
 * const length: By<string> = (word) => word.length;
 * sort(['three', 'one'], { by: length }); // => ['one', 'three']
 */
export type By<T> = NoInfer<keyof NonNullable<T> | DottedName<T>> | ((item: T) => Sortable);

/**
 * The options of `sortTree`.
 *
 * @example
 * const largestFirst: TreeOptions<{ path: string; size: number }> = { by: 'size', descending: true };
 * sortTree([{ path: 'a', size: 1 }, { path: 'b', size: 2 }], largestFirst)[0]?.path; // => 'b'
 */
export interface TreeOptions<T = string> extends Options {
  /** Picks the path of an item. By default that is the item itself, or its property `path`. */
  path?: By<T> | undefined;
  /** Picks the name of an item that has no path. A name is never split at a slash. */
  name?: NameInAny<T> | By<T> | undefined;
  /** The property that has the list of a node's children. The result is then a new tree. */
  children?: NameInAny<T> | undefined;
  /** Tells whether an item is a folder, which is needed only where nothing lies under it and no separator ends it. */
  isDirectory?: By<T> | undefined;
  /** The columns that siblings go by, before their names. */
  by?: ByOptions<T>['by'] | undefined;
  /** A comparator of your own for the values of `by`, or without `by` for the names. */
  compare?: ByOptions<T>['compare'];
  /** Where folders go among their siblings, in both directions. Default `'mixed'`. */
  directories?: Options['directories'];
  /** What the names are. Default `'path'`, and only with `name` or `children` can it be another. */
  kind?: Options['kind'];
}

/** The nodes of a tree are often of several types, of which only some have children. */
type NameInAny<T> = NoInfer<T extends object ? keyof T : never>;

/** An item whose path `sortTree` finds by itself. */
export type TreeItem = string | { readonly path: string } | Dirent;

export type NeedsPath<Given> = [Extract<Given, 'path' | 'name' | 'children'>] extends [never]
  ? Iterable<TreeItem>
  : unknown;

/** Options whose columns are all property names, which tell the type of the items when nothing else does. */
export interface ByNameOptions<K extends PropertyKey> extends Options {
  by: K | ByNameOptions<K> | readonly (K | ByNameOptions<K>)[];
}

/** Compares any items that have the properties `K`, even if those are optional. */
export type ComparatorByName<K extends PropertyKey> = <T>(
  a: HavingProperties<T, K>,
  b: HavingProperties<T, K>,
) => number;

type HavingProperties<T, K extends PropertyKey> =
  Record<K, Sortable> | (T & Partial<Record<K, Sortable>> & ([K] extends [keyof T | DottedName<T>] ? unknown : never));

/**
 * In a variable, the name of a column has the type `string`, so there is nothing to check it against. This lets a `by`
 * pass if it has such a name, and leaves all others to `ByOptions`.
 */
type UncheckedBy<Picked> = string extends NameOf<ColumnOf<Picked>> ? Picked : never;

type ColumnOf<Picked> = Picked extends readonly (infer Column)[] ? Column : Picked;
type NameOf<Column> = Column extends { by: infer Picked } ? Extract<ColumnOf<Picked>, string> : Extract<Column, string>;

export type ComparatorOptions<T, Picked> =
  (Omit<ByOptions<T>, 'by'> & { by: ByOptions<T>['by'] | UncheckedBy<Picked> }) | ComparedColumn<T>;

// With an overload of `sort` for `by` and one without, TypeScript would report a mistake in an option as a mismatch of
// the list. So it has one signature with options, which infers the names of those that are given.

export type OptionName = keyof Options | 'by' | 'compare';

export type GivenOptions<T, Given extends OptionName, Picked> = Options & {
  /** A column, or a list of columns that are compared in turn and inherit these options. */
  by?:
    ByOptions<T>['by'] | UncheckedBy<Picked> | ((item: T) => 'compare' extends Given ? unknown : Sortable) | undefined;
  /** A comparator of your own for the values of the column. It never gets a missing value. */
  compare?: Comparator<NoInfer<ValueOf<T, Given, Picked>>> | undefined;
  /** Every function has this member, so a comparator cannot pass for the options. */
  [Symbol.hasInstance]?: undefined;
} & { [Name in Given]?: unknown };

type ValueOf<T, Given, Picked> = 'by' extends Given
  ? [Picked] extends [never]
    ? Unchecked
    : Picked extends keyof T
      ? NonNullable<T[Picked]>
      : Unchecked
  : NonNullable<T>;

export type SortableUnlessBy<Given> = [Extract<Given, 'by' | 'compare'>] extends [never] ? Iterable<Sortable> : unknown;
