import { getSystemErrorMap } from 'node:util';

/** An error that says what failed, and why in the system's own words. */
export function systemError(subject: string, cause: unknown): Error {
  const { errno, message } = cause as NodeJS.ErrnoException;
  return new Error(`${subject}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`, { cause });
}
