import { totalmem } from 'node:os';

const UNITS = 'BKMGTPEZY';

/** The bytes that -S gives. As in sort(1), a bare number counts kibibytes. */
export function parseBufferSize(size: string): number {
  const [, count, unit = 'K'] = new RegExp(`^(\\d+(?:\\.\\d+)?) ?([%${UNITS}])?I?B?$`).exec(size.toUpperCase()) ?? [];
  if (!count) throw new Error(`-S takes a size such as 500M or 25%, but got ${JSON.stringify(size)}`);
  return Math.max(Number(count) * (unit === '%' ? totalmem() / 100 : 1024 ** UNITS.indexOf(unit)), 1);
}
