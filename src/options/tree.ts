// Checks the options of `sortTree`.

import { badValue, show, typeName } from '../errors/show';
import { isDirent, pathOfDirent } from './dirent';
import { type Column, parseOptions, readOptions } from './parse';
import { createPinRanks } from './pins';
import { type Selector, selectorOf } from './selector';
import type { Options } from './types';

export interface TreeSettings {
  pathOf: Selector;
  /** Only if the items have names in the place of paths. */
  nameOf: Selector | undefined;
  /** The property that has the children of a node, if the items are nested. */
  children: PropertyKey | undefined;
  isDirectory: (item: unknown) => unknown;
  directories: Options['directories'];
  rankOfName: ((name: unknown) => number) | undefined;
  /** What `by` picks. These columns decide before the names do. */
  columns: Column[];
  /** How the names compare. */
  names: Column;
}

const SELECTORS = 'a property name, an index or a function';
const TREE_OPTIONS = ['path', 'name', 'children', 'isDirectory'];

export function parseTreeOptions(given: unknown = {}): TreeSettings {
  const { by, compare, directories, first, last, ...text } = readOptions(given, 'sortTree(items, ', TREE_OPTIONS);
  const { path, name, children, isDirectory } = given as Record<string, unknown>;
  const hasNames = name !== undefined || children !== undefined;
  if (hasNames && path !== undefined) throw new TypeError('Option "path" cannot go with "name" or "children"');
  if (!['undefined', 'string', 'number', 'symbol'].includes(typeof children)) {
    throw badValue('children', children, 'the name of a property, so that the new tree can have it too');
  }
  if ((text.kind ??= 'path') !== 'path' && !hasNames) {
    throw badValue('kind', text.kind, '"path" in sortTree', '. A column of "by" can have a kind of its own');
  }
  const hasColumns = by !== undefined;
  // `compare` and `descending` are for the columns if there are any, and otherwise for the names.
  const forNames = hasColumns ? { descending: false } : { compare };
  return {
    pathOf: selectorOf(path, SELECTORS, 'path') ?? ownPathOf,
    nameOf: hasNames ? createNameSelector(name ?? 'name') : undefined,
    children: children as PropertyKey | undefined,
    isDirectory: createFolderTest(isDirectory),
    directories: directories as Options['directories'],
    rankOfName: createPinRanks({ first, last, nulls: text.nulls } as Options),
    columns: hasColumns ? parseOptions({ ...text, by: { by, compare } }) : [],
    names: parseOptions({ ...text, by: { by: name ?? 'name', ...forNames } })[0]!,
  };
}

function ownPathOf(item: unknown): unknown {
  if (typeName(item) !== 'Object') return item;
  return isDirent(item) ? pathOfDirent(item) : (item as { path: unknown }).path;
}

/** A menu often has plain strings among its nodes, and each of those is its own name. */
function createNameSelector(option: unknown): Selector {
  const select = selectorOf(option, SELECTORS, 'name')!;
  return typeof option === 'function' ? select : (item) => (typeof item === 'string' ? item : select(item));
}

function createFolderTest(option: unknown): TreeSettings['isDirectory'] {
  const select = selectorOf(option, SELECTORS, 'isDirectory');
  if (!select) return (item) => isDirent(item) && item.isDirectory();
  return (item) => {
    const answer = select(item);
    // A method would count as true for every item.
    if (typeof answer !== 'function') return answer;
    const remedy = 'Call it, as in isDirectory: (entry) => entry.isDirectory()';
    throw new TypeError(`Option "isDirectory" is ${show(option)}, which picks a method. ${remedy}`);
  };
}
