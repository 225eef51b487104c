import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lends a private folder within `parent`. It is made on first use, and removed afterwards or on an interrupt. */
export async function withScratchFolder<T>(parent: string, work: (folder: () => string) => Promise<T>): Promise<T> {
  let path: string | undefined;
  function folder(): string {
    if (!path) for (const signal of SIGNALS) process.on(signal, interrupt);
    return (path ??= mkdtempSync(join(parent, '.alphadecimal-')));
  }
  function remove(): void {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    if (path) rmSync(path, { recursive: true, force: true });
  }
  function interrupt(signal: NodeJS.Signals): void {
    remove();
    process.kill(process.pid, signal);
  }

  try {
    return await work(folder);
  } finally {
    remove();
  }
}
