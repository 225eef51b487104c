// One run of the command, from its arguments to its exit status.

import { tmpdir } from 'node:os';
import { findDisorder } from './commands/check';
import { prefixKeys } from './commands/keys';
import { mergeLines } from './commands/merge';
import { sortLines } from './commands/sort';
import { openCsv } from './input/table';
import { inForm } from './read/forms';
import { HELP } from './arguments/help';
import type { Input } from './input/input';
import { remedyFor, TooLarge } from './limits';
import { openLines } from './input/list';
import { handedOverSources, load, sortInSecondProcess } from './memory';
import type { Output } from './write/stream';
import { writeFile } from './write/file';
import { withScratchFolder } from './system/scratch';
import { parseSettings, type Settings } from './arguments/settings';
import { openFile, rereadable, type Source } from './read/sources';

/** What the command needs of the process around it. */
export interface Host {
  openStandardInput: () => Source;
  writeOutput: (chunks: Output) => Promise<void>;
  writeMessage: (line: string) => void;
  version: () => string;
}

const DONE = 0;
const OUT_OF_ORDER = 1;
const FAILED = 2;

export async function run(args: string[], host: Host): Promise<number> {
  let settings: Settings | undefined;
  try {
    settings = parseSettings(args);
    const { help, version } = settings.flags;
    if (!help && !version) return await runOnFiles(settings, host);
    await host.writeOutput([help ? HELP : `${host.version()}\n`]);
    return DONE;
  } catch (error) {
    const { message } = error as Error;
    report(error instanceof TooLarge && settings ? `${message}. ${remedyFor(settings)}` : message, host);
    return FAILED;
  }
}

async function runOnFiles(settings: Settings, host: Host): Promise<number> {
  const { flags, files } = settings;
  const handedOver = await handedOverSources();
  if (handedOver) return runOnSources(handedOver, settings, host);
  // Opening every file first means that a missing one is reported before any output.
  const opened = files.map((file) => (file === '-' ? host.openStandardInput() : openFile(file)));

  if (!(flags.check || flags['check-quietly'] || flags.keys || flags.merge)) {
    const { sources, mayNotFit } = await load(opened, settings);
    return mayNotFit ? sortInSecondProcess(sources) : runOnSources(sources, settings, host);
  }
  return withScratchFolder(tmpdir(), async (folder) => {
    const sources: Source[] = [];
    for (const source of opened) sources.push(flags.csv ? await rereadable(source, folder, sources.length) : source);
    return runOnSources(sources, settings, host);
  });
}

async function runOnSources(sources: Source[], settings: Settings, host: Host): Promise<number> {
  return settings.flags.csv
    ? runOnInput(await openCsv(sources, settings), settings, host)
    : runOnInput(openLines(sources, settings), settings, host);
}

async function runOnInput<Row>(input: Input<Row>, settings: Settings, host: Host): Promise<number> {
  const { flags } = settings;
  let disorder: string | undefined;
  if (flags.check || flags['check-quietly']) {
    disorder = await findDisorder(input, settings);
  } else {
    const order = flags.merge ? mergeLines : sortLines;
    const chunks = flags.keys ? prefixKeys(input) : inForm(order(input, flags), input.form);
    await (flags.output === undefined ? host.writeOutput(chunks) : writeFile(chunks, flags.output));
  }
  for (const warning of input.warnings()) report(`warning: ${warning}`, host);
  if (disorder && flags.check) report(disorder, host);
  return disorder ? OUT_OF_ORDER : DONE;
}

/** Control characters in a user's text are escaped, so that the message is one line and cannot drive the terminal. */
function report(message: string, host: Host): void {
  const escape = (control: string): string => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  host.writeMessage(`alphadecimal: ${message.replace(/(?!\t)\p{Cc}/gu, escape)}`);
}
