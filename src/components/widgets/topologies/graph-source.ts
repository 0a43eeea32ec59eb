// A file or a typed text that a graph is read from, with the reader's word on what the text leaves open.
import * as v from 'valibot';
import type { Doubt } from '../../../engine/formats/graphs/listing.ts';
import type { GraphReading } from '../../../engine/formats/graphs/read.ts';
import { decodeText, largestFile } from '../../../engine/language/decode.ts';
import { load } from '../../ui/format.ts';
import { readStored, writeStored } from '../../ui/storage.ts';
import { inBackground } from '../../workers/background/background.ts';

export interface GraphSource {
  readonly content: File | string;
  readonly twoWay: boolean;
  readonly leaveOut: readonly Doubt[];
}

export interface ReadSource extends GraphSource {
  readonly reading: GraphReading;
}

/** A text field takes too long to lay out more. */
const longestShown = 30_000;
/** A larger file would crowd the graph itself out of the tab's storage. */
const largestKept = 500_000;

export const sourceOf = (content: File | string): GraphSource => ({
  content: typeof content === 'string' && content.length > longestShown ? new File([content], 'Pasted text') : content,
  twoWay: false,
  leaveOut: [],
});

// One byte too many is enough to be refused.
const bytesOf = async (file: File) => new Uint8Array(await file.slice(0, largestFile + 1).arrayBuffer());

export async function readSource({ content, twoWay, leaveOut }: GraphSource): Promise<ReadSource | { error: string }> {
  try {
    const [input, fileName] = typeof content === 'string' ? [content] : [await bytesOf(content), content.name];
    const reading = await inBackground('readGraph', input, { fileName, twoWay, leaveOut });
    return 'error' in reading ? reading : { content, twoWay, leaveOut, reading };
  } catch {
    return { error: 'This could not be read. Check that it is a file, and that you are online, and try again.' };
  }
}

/** What is in “Open your own” and not yet used, and what the graph on the sheet was read from. */
type Use = 'typed' | 'opened';

const version = 1;
const schema = v.pipe(
  v.object({ text: v.string(), name: v.optional(v.string()), twoWay: v.boolean(), leaveOut: v.array(v.string()) }),
  v.transform(({ text, name, ...rest }) => ({ content: name ? new File([text], name) : text, ...rest }) as GraphSource),
);

export const recallSource = (use: Use): GraphSource | undefined =>
  load({ version, schema }, readStored('tab', `commnet:topology:${use}`));

/** In the tab only. A link and Recent hold the graph, and not whatever else its file says. */
export async function keepSource(use: Use, source: GraphSource | undefined): Promise<void> {
  writeStored('tab', `commnet:topology:${use}`, undefined);
  if (!source || (source.content instanceof File && source.content.size > largestKept)) return;
  const { content, twoWay, leaveOut } = source;
  const kept =
    typeof content === 'string'
      ? { text: content }
      : { name: content.name, text: decodeText(await bytesOf(content).catch(() => Uint8Array.of())) };
  writeStored('tab', `commnet:topology:${use}`, JSON.stringify({ version, ...kept, twoWay, leaveOut }));
}
