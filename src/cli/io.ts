import { createReadStream } from 'node:fs';
import { constants } from 'node:os';

export const exitStatus = { equivalent: 0, different: 1, badInput: 2, unknown: 3, fault: 70 } as const;

/** Ends the run with a message and the status for bad input. */
export class BadInput extends Error {}

/** Text from a file must not steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** Resolves once the line has left the process, so that results show as they come and none is lost. */
const printerFor = (stream: NodeJS.WriteStream) => {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // The reader of a pipe has seen enough, as `head` does.
    if (error.code === 'EPIPE') process.exit(128 + (constants.signals.SIGPIPE ?? 13));
    if (stream === process.stdout)
      process.stderr.write(`commnet: ${fileFault('write', 'the output', error).message}\n`);
    process.exit(exitStatus.badInput);
  });
  return (line: string) => new Promise<void>((resolve) => stream.write(`${line}\n`, () => resolve()));
};

export const print = printerFor(process.stdout);
export const printError = printerFor(process.stderr);

export const nameOfFile = (file: string): string => (file === '-' ? '<stdin>' : printable(file));

const causes = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
]);

export function fileFault(verb: 'read' | 'write', file: string, error: unknown): BadInput {
  const { code, message } = error as NodeJS.ErrnoException;
  return new BadInput(`Cannot ${verb} ${nameOfFile(file)}: ${causes.get(code ?? '') ?? message}.`);
}

export async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file);
  } catch (error) {
    throw fileFault('read', file, error);
  }
}

/** The bytes of a file, or nothing if there are more than `limit`. It reads no further than that. */
export async function readBytes(file: string, limit: number): Promise<Uint8Array | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
