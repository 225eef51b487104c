// The entries that Node's `readdir` gives. Each has its own name, and the path of the folder that it is in.

/** Before version 20.12, Node has the folder in `path` alone. */
export interface Dirent {
  readonly name: string;
  readonly parentPath?: string;
  readonly path?: string;
  isDirectory(): boolean;
  isFIFO(): boolean;
}

export function isDirent(item: unknown): item is Dirent {
  const entry = item as Partial<Dirent> | undefined;
  return typeof entry?.isFIFO === 'function' && typeof entry.isDirectory === 'function' && 'name' in entry;
}

/**
 * Node spells the top folder as the caller did, such as `./src/`, and tidies the folders below it, as in `src/lib`. So
 * all are tidied here. A name that was read as a `Buffer` is passed on, to be refused.
 */
export function pathOfDirent(entry: Dirent): unknown {
  if (typeof entry.name !== 'string') return entry.name;
  const steps: string[] = [];
  for (const step of (entry.parentPath ?? entry.path ?? '').split(/[/\\]/)) {
    if (step === '..' && steps.length > 0 && steps[steps.length - 1] !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return [...steps, entry.name].join('/');
}
