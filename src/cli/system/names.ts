import { readFileSync } from 'node:fs';

/** Node turns bytes of an argument that are not UTF-8 into U+FFFD, so the name would be that of another file. */
export function refuseGarbledName(name: string): void {
  if (!name.includes('\ufffd') || wasTypedSo(name)) return;
  throw new Error(`${name}: the name is not UTF-8. Rename the file, or have the shell open it with < or >`);
}

function wasTypedSo(name: string): boolean {
  try {
    const typed = readFileSync('/proc/self/cmdline');
    return typed.includes(name) && Buffer.from(typed.toString()).equals(typed);
  } catch {
    return false;
  }
}
