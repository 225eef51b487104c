// Temporary files. They lie in folders that only the user can enter, and that are gone when the command ends.

import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { attempt } from './errors';

/** The signals that would end the process, and that Node can catch. */
const SIGNALS = 'HUP INT QUIT TERM ABRT ALRM VTALRM USR2 XCPU IO PWR'
  .split(' ')
  .map((name) => `SIG${name}` as NodeJS.Signals)
  .filter((signal) => signal in constants.signals);

export interface ScratchFile {
  path: string;
  /** The file is open for reading and writing, until `Scratch.close` is called. */
  descriptor: number;
}

export class Scratch {
  private readonly folders = new Map<string, string>();
  /** Windows cannot remove a folder while a file in it is open. */
  private readonly descriptors = new Set<number>();
  private count = 0;
  private isListening = false;

  constructor(private readonly usualParent: string) {}

  /** How an error in writing one of the usual files starts. */
  get failure(): string {
    return `cannot write a temporary file in ${this.usualParent} (-T names another folder)`;
  }

  createFile(parent = this.usualParent, name = String(this.count++)): ScratchFile {
    return attempt(this.failure, () => {
      const path = `${this.folderIn(parent)}/${name}`;
      return { path, descriptor: this.open(path, 'wx+') };
    });
  }

  open(path: string, flags: string): number {
    const descriptor = openSync(path, flags, 0o600);
    this.descriptors.add(descriptor);
    return descriptor;
  }

  close(descriptor: number): void {
    if (this.descriptors.delete(descriptor)) closeSync(descriptor);
  }

  /** Spares the folder of a file that holds the only whole copy of something. */
  keep({ path }: ScratchFile): void {
    for (const [parent, folder] of this.folders) if (path.startsWith(`${folder}/`)) this.folders.delete(parent);
  }

  remove(): void {
    for (const descriptor of this.descriptors) this.close(descriptor);
    for (const folder of this.folders.values()) rmSync(folder, { recursive: true, force: true });
    this.folders.clear();
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }

  private folderIn(parent: string): string {
    if (!this.isListening) for (const signal of SIGNALS) process.on(signal, this.interrupt);
    this.isListening = true;
    // `join` would drop a `..` as text, which leads elsewhere after a symbolic link.
    if (!this.folders.has(parent)) this.folders.set(parent, mkdtempSync(`${parent}/.alphadecimal-`));
    return this.folders.get(parent)!;
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.remove();
    try {
      process.kill(process.pid, signal);
    } catch {
      // Windows can catch SIGHUP but cannot raise it. A shell reports this status for a process that a signal ended.
      process.exit(128 + constants.signals[signal]);
    }
  };
}

/** A caught signal waits for the event loop, and only the second turn is sure to have looked for one. */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
