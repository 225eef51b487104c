import util from 'node:util';

/** An error that says what failed, and why in the system's own words. */
export function systemError(subject: string, cause: unknown): Error {
  const { errno, message } = cause as NodeJS.ErrnoException;
  // Bun lacks the map.
  return new Error(`${subject}: ${util.getSystemErrorMap?.().get(errno ?? 0)?.[1] ?? message}`, { cause });
}

/** Does the work, and names the subject if it fails. */
export function attempt<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw systemError(subject, error);
  }
}
