// One run of the command, from its arguments to its exit status.

import { tmpdir } from 'node:os';
import { HELP } from './arguments/help';
import { overruledFlagWarnings, parseSettings, type CommandSettings } from './arguments/settings';
import { findDisorder } from './commands/check';
import { prefixKeys } from './commands/keys';
import { describeNoNewest, pickNewest } from './commands/newest';
import { memoryFor, mergeFiles, sortFiles } from './commands/sort';
import { sortAsTree } from './commands/tree';
import { openTable } from './csv/table';
import type { Bytes } from './encodings/decoders';
import { inForm } from './encodings/forms';
import { type Input, withEncodingsApart } from './input/input';
import { withLineEnds } from './input/line-ends';
import { openList } from './input/list';
import { openFile, readNames, snapshotsOf, type Source } from './read/sources';
import { Scratch } from './system/scratch';
import { createFileWriter } from './write/file';
import { Progress } from './write/progress';
import type { OutputChunks } from './write/stream';

/** What the command needs of the process around it. */
export interface Host {
  openStandardInput: () => Source;
  writeOutput: (chunks: OutputChunks) => Promise<void>;
  writeMessage: (line: string) => void;
  /** Only if standard error is a terminal. */
  terminal?: {
    write: (text: string) => void;
    hasInput: boolean;
    /** Whether what goes to standard output may end up there, at once or through a pipe. */
    mayShowOutput: boolean;
  };
  version: () => string;
}

const DONE = 0;
/** A check found a line out of order, or there is no newest version. */
const ANSWER_IS_NO = 1;
const FAILED = 2;

export async function run(args: string[], host: Host): Promise<number> {
  try {
    const settings = await parseSettings(args);
    const { help, version } = settings.flags;
    if (!help && !version) return await runOnFiles(settings, host);
    await host.writeOutput([help ? HELP : `${host.version()}\n`]);
    return DONE;
  } catch (error) {
    report((error as Error).message, host);
    return FAILED;
  }
}

async function runOnFiles(settings: CommandSettings, host: Host): Promise<number> {
  const { flags, files } = settings;
  const { terminal } = host;
  const scratch = new Scratch(flags['temporary-directory'] ?? tmpdir());
  const isTyped = terminal?.hasInput && files.includes('-') && flags['files0-from'] === undefined;
  const progress = new Progress(isTyped ? undefined : terminal?.write);

  async function runOn<Row>(opened: Input<Row>, size: number): Promise<number> {
    const input = { ...opened, files: withLineEnds(opened.files, flags['zero-terminated'] ? '\0' : '\n') };
    const objection = await (flags.unique && !settings.encoding
      ? doTask(withEncodingsApart(input), size)
      : doTask(input, size));
    progress.end();
    for (const warning of [...overruledFlagWarnings(settings), ...input.warnings(), ...settings.decodingWarnings])
      report(`warning: ${warning}`, host);
    if (objection && (flags.check || flags.newest)) report(objection, host);
    return objection ? ANSWER_IS_NO : DONE;
  }

  /** Gives the reason if the answer is no. Nothing has been written then. */
  async function doTask<Row>(input: Input<Row>, size: number): Promise<string | undefined> {
    if (flags.check || flags['check-quietly']) return findDisorder(input, settings);
    const lines = flags.newest ? await pickNewest(input, settings) : linesOf(input, size);
    if (!lines) return describeNoNewest(settings);
    await write(flags.keys ? lines : outputOf(lines, input));
    return undefined;
  }

  function linesOf<Row>(input: Input<Row>, size: number): AsyncIterable<Bytes> {
    if (flags.keys) return prefixKeys(input);
    if (flags.tree) return sortAsTree(input, settings);
    // What a column holds can differ between one table and all of them together, so tables are sorted anew.
    if (flags.merge && !flags.csv && !flags.by) return mergeFiles(input, scratch);
    return sortFiles(input, memoryFor(settings.bufferSize, size), scratch, progress);
  }

  async function* outputOf<Row>(lines: AsyncIterable<Bytes>, input: Input<Row>): AsyncGenerator<Bytes> {
    for await (const chunk of inForm(lines, input.form)) {
      if (terminal?.mayShowOutput && (flags.output?.startsWith('/dev/') ?? true)) progress.end();
      yield chunk;
    }
  }

  const write = flags.output === undefined ? host.writeOutput : createFileWriter(flags.output, scratch);
  try {
    const sources = await openSources(settings, host, scratch);
    const size = sources.reduce((sum, source) => sum + source.size, 0);
    return await (flags.csv
      ? runOn(await openTable(sources, settings), size)
      : runOn(await openList(sources, settings), size));
  } finally {
    progress.end();
    scratch.remove();
  }
}

/** Opening every file first means that one that is missing, or no text, is reported before any output. */
async function openSources({ flags, files }: CommandSettings, host: Host, scratch: Scratch): Promise<Source[]> {
  const open = (file: string | Buffer): Source => (file === '-' ? host.openStandardInput() : openFile(file));
  const list = flags['files0-from'];
  const sources = (list === undefined ? files : await readNames(open(list))).map(open);
  return flags.csv || flags.by ? snapshotsOf(sources, scratch) : sources;
}

/** Control characters in a user's text are escaped, so that the message is one line and cannot drive the terminal. */
function report(message: string, host: Host): void {
  const escape = (control: string): string => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  host.writeMessage(`alphadecimal: ${message.replace(/(?!\t)\p{Cc}/gu, escape)}`);
}
