// The order of the entries within each folder. One call sorts those of all folders, which is faster than a call for each.

import type { Column } from '../../options/parse';
import type { TreeSettings } from '../../options/tree';
import { readColumns } from '../column';
import { sortByColumns } from '../ways';

/** One name in a folder. */
export interface Sibling {
  parent: { id: number };
  name: unknown;
  item: unknown;
  /** A folder that only the paths below it tell of has no item. */
  isImplied: boolean;
  /** What is in it, unless it is a file. */
  folder: object | undefined;
}

export function columnOf<T>(select: (entry: T) => unknown, options: Column['options'] = {}, by?: Column['by']): Column {
  return { select: select as Column['select'], by, options };
}

/** The first column brings siblings together, so that the others compare nothing else. `ties` decide last. */
export function sortSiblings<T extends Sibling>(entries: T[], settings: TreeSettings, ties: Column[] = []): T[] {
  const { directories, rankOfName, names } = settings;
  const isInSecondGroup = ({ folder }: T): boolean => directories === (folder ? 'last' : 'first');
  const mayHaveSlashes = settings.nameOf && names.options.kind === 'path';
  const columns = [
    ...(rankOfName ? [columnOf<T>(({ parent }) => parent.id), columnOf<T>(({ name }) => rankOfName(name))] : []),
    columnOf<T>((entry) => 2 * entry.parent.id + Number(isInSecondGroup(entry))),
    ...settings.columns.map(({ select, options, by }) =>
      columnOf<T>(({ isImplied, item }) => (isImplied ? undefined : select!(item)), options, by),
    ),
    columnOf<T>(({ name }) => (mayHaveSlashes ? unsplittable(name) : name), names.options, names.by),
    ...ties,
  ];
  return sortByColumns(entries, readColumns(entries, columns)) as T[];
}

/** The kind `'path'` would split a name such as `AC/DC`. It takes the slashes of mathematics for plain punctuation. */
const unsplittable = (name: unknown): unknown =>
  typeof name === 'string' ? name.replace(/[/\\]/g, (slash) => (slash === '/' ? '\u2215' : '\u2216')) : name;
