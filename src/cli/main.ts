import { readFileSync } from 'node:fs';
import { findDisorder, prefixKeys, sortLines } from './commands';
import { HELP } from './help';
import { knownSize } from './input';
import { writeAll } from './output';
import { parseSettings } from './settings';

const OUT_OF_ORDER = 1;
const FAILED = 2;

async function run(args: string[]): Promise<void> {
  const settings = parseSettings(args);
  const { flags, files } = settings;
  if (flags.help) return writeAll([HELP]);
  if (flags.version) return writeAll([`${packageVersion()}\n`]);
  // Looking at every file first means that a missing one is reported before any output.
  const size = knownSize(files);
  if (!flags.check) return writeAll(flags.keys ? prefixKeys(settings) : sortLines(settings, size));
  const disorder = await findDisorder(settings);
  if (disorder) report(disorder, OUT_OF_ORDER);
}

function packageVersion(): string {
  // Relative to dist/, where this file is bundled.
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Control characters in a user's text are escaped, so that the message is one line and cannot drive the terminal. */
function report(message: string, exitCode: number): void {
  const escape = (control: string): string => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  console.error(`alphadecimal: ${message.replace(/(?!\t)\p{Cc}/gu, escape)}`);
  process.exitCode = exitCode;
}

run(process.argv.slice(2)).catch((error: Error) => report(error.message, FAILED));
