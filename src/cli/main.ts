import { fstatSync, readFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { openStandardInput } from './read/sources';
import { type Host, run } from './run';
import { STANDARD_OUTPUT, writeToDescriptor } from './write/stream';

const host: Host = {
  openStandardInput,
  writeOutput: (chunks) => writeToDescriptor(chunks, STANDARD_OUTPUT, 'cannot write the output'),
  writeMessage: console.error,
  version() {
    // Relative to dist/, where this file is bundled.
    const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
    return (JSON.parse(manifest) as { version: string }).version;
  },
};

if (isatty(2)) {
  host.terminal = {
    write: (text) => process.stderr.write(text),
    hasInput: isatty(0),
    mayShowOutput: !fstatSync(STANDARD_OUTPUT).isFile(),
  };
}

process.exitCode = await run(process.argv.slice(2), host);
