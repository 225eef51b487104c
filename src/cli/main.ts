import { readFileSync } from 'node:fs';
import { writeStandardOutput } from './write/stream';
import { run } from './run';
import { openStandardInput } from './read/sources';

function version(): string {
  // Relative to dist/, where this file is bundled.
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

const host = { openStandardInput, writeOutput: writeStandardOutput, writeMessage: console.error, version };
process.exitCode = await run(process.argv.slice(2), host);
