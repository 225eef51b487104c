// Checks the options of `sortTree`.

import { badValue, show, typeName } from '../errors/show';
import { type Column, parseOptions, readOptions } from './parse';
import { selectorOf } from './selector';
import type { Options } from './types';

export interface TreeSettings {
  pathOf: (item: unknown) => unknown;
  isDirectory: ((item: unknown) => unknown) | undefined;
  directories: Options['directories'];
  /** What `by` picks. These columns decide before the names do. */
  columns: Column[];
  nameOptions: Options;
}

const SELECTORS = 'a property name, an index or a function';

export function parseTreeOptions(given: unknown = {}): TreeSettings {
  const { by, directories, ...text } = readOptions(given, 'sortTree(items, ', ['path', 'isDirectory']);
  if ((text.kind ??= 'path') !== 'path') {
    throw badValue('kind', text.kind, '"path" in sortTree', '. A column of "by" can have a kind of its own');
  }
  const { path, isDirectory } = given as Record<string, unknown>;
  const hasColumns = by !== undefined;
  return {
    pathOf: selectorOf(path, SELECTORS, 'path') ?? ownPathOf,
    isDirectory: createFolderTest(isDirectory),
    directories: directories as Options['directories'],
    columns: hasColumns ? parseOptions({ ...text, by }) : [],
    nameOptions: parseOptions(hasColumns ? { ...text, descending: false } : text)[0]!.options,
  };
}

const ownPathOf = (item: unknown): unknown => (typeName(item) === 'Object' ? (item as { path: unknown }).path : item);

function createFolderTest(option: unknown): TreeSettings['isDirectory'] {
  const select = selectorOf(option, SELECTORS, 'isDirectory');
  if (!select) return undefined;
  return (item) => {
    const answer = select(item);
    // A method, as Node's `Dirent` has, would count as true for every item.
    if (typeof answer !== 'function') return answer;
    const remedy = 'Call it, as in isDirectory: (entry) => entry.isDirectory()';
    throw new TypeError(`Option "isDirectory" is ${show(option)}, which picks a method. ${remedy}`);
  };
}
