// `sortTree`. It files the items under their folders, sorts all siblings in one call, and then walks the folders.

import { show } from '../../errors/show';
import { segmentEnd } from '../../kinds/path';
import type { Column } from '../../options/parse';
import { parseTreeOptions, type TreeSettings } from '../../options/tree';
import type { By, TreeOptions } from '../../options/types';
import { readColumn } from '../column';
import { copyOf } from '../sort';
import { sortByColumns } from '../ways';

/** One name in a folder. A folder has an entry for each item that names it, or else one with no item. */
interface Entry {
  parent: Folder;
  name: string;
  /** A folder that is only implied has no path. */
  path: string | undefined;
  item: unknown;
  /** The folder that it names, unless it is a file. */
  folder: Folder | undefined;
}

interface Folder {
  id: number;
  subfolders: Map<string, Folder> | undefined;
  isImplied: boolean;
  /** Once sorted: the entries that name it, and those in it, with only the first for each subfolder. */
  ownEntries: Entry[];
  contents: Entry[];
}

/**
 * Sorts paths into a new, flat array in which each folder directly precedes its contents, in either direction.
 *
 * @throws TypeError for bad options, or a path that is not a string.
 * @example
 * sortTree(['a.txt', 'src/b.ts', 'src'], { directories: 'first' }); // => ['src', 'src/b.ts', 'a.txt']
 */
export function sortTree<T extends string | { readonly path: string }>(
  items: Iterable<T>,
  options?: TreeOptions<NoInfer<T>>,
): T[];
/**
 * Sorts rows into a new, flat array in which each folder directly precedes its contents. `path` picks a row's path.
 *
 * @throws TypeError for bad options, or a path that is not a string.
 * @example
 * sortTree([{ key: 'a/b' }, { key: 'a' }], { path: 'key', descending: true }); // => [{ key: 'a' }, { key: 'a/b' }]
 */
export function sortTree<T>(items: Iterable<T>, options: TreeOptions<NoInfer<T>> & { path: By<T> }): T[];
export function sortTree(items: Iterable<unknown>, options?: unknown): unknown[] {
  const settings = parseTreeOptions(options);
  const { root, entries } = buildTree(copyOf(items), settings);
  const columns = columnsOf(settings).map((column) => readColumn(entries, column));
  for (const entry of sortByColumns(entries, columns) as Entry[]) {
    if (!entry.folder || entry.folder.ownEntries.length === 0) entry.parent.contents.push(entry);
    entry.folder?.ownEntries.push(entry);
  }
  return flatten(root);
}

function buildTree(items: unknown[], { pathOf, isDirectory }: TreeSettings): { root: Folder; entries: Entry[] } {
  let folderCount = 0;
  const createFolder = (): Folder => ({
    id: folderCount++,
    subfolders: undefined,
    isImplied: true,
    ownEntries: [],
    contents: [],
  });
  const root = createFolder();
  const entries: Entry[] = [];
  const entriesOfFolders: Entry[] = [];

  function subfolderOf(parent: Folder, name: string): Folder {
    let folder = (parent.subfolders ??= new Map<string, Folder>()).get(name);
    if (folder) return folder;
    parent.subfolders.set(name, (folder = createFolder()));
    entriesOfFolders.push({ parent, name, path: undefined, item: undefined, folder });
    return folder;
  }

  for (const item of items) {
    const path = pathOf(item);
    if (typeof path !== 'string') throw new TypeError(`Each item needs a path, but got ${show(path)}. Check "path"`);
    let parent = root;
    let start = 0;
    let end;
    // A separator at the very end starts no further name.
    for (; (end = segmentEnd(path, start)) < path.length - 1; start = end + 1) {
      parent = subfolderOf(parent, path.slice(start, end));
    }
    const name = path.slice(start, end);
    if (isDirectory?.(item) || end < path.length) subfolderOf(parent, name);
    entries.push({ parent, name, path, item, folder: undefined });
  }
  // Only now is it known which items have others under them.
  for (const entry of entries) {
    entry.folder = entry.parent.subfolders?.get(entry.name);
    if (entry.folder) entry.folder.isImplied = false;
  }
  return { root, entries: entries.concat(entriesOfFolders.filter(({ folder }) => folder!.isImplied)) };
}

/** The first column brings siblings together, so that the others compare nothing else. */
function columnsOf({ directories, columns, nameOptions }: TreeSettings): Column[] {
  const ofEntries = (
    select: (entry: Entry) => unknown,
    options: Column['options'],
    property?: PropertyKey,
  ): Column => ({
    select: select as Column['select'],
    property,
    options,
  });
  const isInSecondGroup = ({ folder }: Entry): boolean => directories === (folder ? 'last' : 'first');
  return [
    ofEntries((entry) => 2 * entry.parent.id + Number(isInSecondGroup(entry)), {}),
    ...columns.map(({ select, options, property }) =>
      ofEntries(({ path, item }) => (path === undefined ? undefined : select!(item)), options, property),
    ),
    ofEntries(({ name }) => name, nameOptions),
    // One name can still have several spellings, such as `a` and `a/`.
    ...(nameOptions.tieBreak === false ? [] : [ofEntries(({ path }) => path, { kind: 'path' })]),
  ];
}

/**
 * Lists the items from the top down. The walk keeps a stack of its own, since a tree can be deeper than the engine's.
 */
function flatten(root: Folder): unknown[] {
  const items: unknown[] = [];
  const waiting = root.contents.reverse();
  for (let entry; (entry = waiting.pop());) {
    const { folder } = entry;
    if (!folder) items.push(entry.item);
    else {
      if (!folder.isImplied) for (const { item } of folder.ownEntries) items.push(item);
      for (const inside of folder.contents.reverse()) waiting.push(inside);
    }
  }
  return items;
}
