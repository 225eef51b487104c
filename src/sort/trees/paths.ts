// Sorts items that have paths. It files them under their folders, sorts the siblings, and then walks the folders.

import { show } from '../../errors/show';
import { segmentEnd } from '../../kinds/path';
import type { TreeSettings } from '../../options/tree';
import { columnOf, type Sibling, sortSiblings } from './siblings';

/** A folder has an entry for each item that names it, or else one that is implied. */
interface Entry extends Sibling {
  parent: Folder;
  name: string;
  path: string | undefined;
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

export function sortPaths(items: unknown[], settings: TreeSettings): unknown[] {
  const { root, entries } = buildTree(items, settings);
  // One name can still have several spellings, such as `a` and `a/`.
  const bySpelling = columnOf<Entry>(({ path }) => path, { kind: 'path' });
  const { tieBreak = true, compare } = settings.names.options;
  for (const entry of sortSiblings(entries, settings, tieBreak && !compare ? [bySpelling] : [])) {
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
    entriesOfFolders.push({ parent, name, path: undefined, item: undefined, isImplied: true, folder });
    return folder;
  }

  for (const item of items) {
    const path = pathOf(item);
    if (typeof path !== 'string')
      throw new TypeError(`Each item needs a path, but got ${show(path)}. Check "path", or give "name"`);
    let parent = root;
    let start = 0;
    let end;
    // A separator at the very end starts no further name.
    for (; (end = segmentEnd(path, start)) < path.length - 1; start = end + 1) {
      parent = subfolderOf(parent, path.slice(start, end));
    }
    const name = path.slice(start, end);
    if (isDirectory(item) || end < path.length) subfolderOf(parent, name);
    entries.push({ parent, name, path, item, isImplied: false, folder: undefined });
  }
  // Only now is it known which items have others under them.
  for (const entry of entries) {
    entry.folder = entry.parent.subfolders?.get(entry.name);
    if (entry.folder) entry.folder.isImplied = false;
  }
  return { root, entries: entries.concat(entriesOfFolders.filter(({ folder }) => folder!.isImplied)) };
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
