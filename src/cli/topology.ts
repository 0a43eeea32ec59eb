import { readGraph, type GraphReading } from '../engine/formats/graphs/read.ts';
import { largestFile } from '../engine/language/decode.ts';
import { tooMuchText } from '../engine/language/limits.ts';
import { broadcastClaim } from '../engine/topology/broadcast.ts';
import { describeGap, gapsOf, loneNodeText, mostGaps } from '../engine/topology/reach.ts';
import type { Options } from './arguments.ts';
import { decide, type Question } from './decide.ts';
import { exitStatus, nameOfFile, printable, printError, readBytes } from './io.ts';

function questionOf(file: string, reading: GraphReading, twoWay: boolean): Question {
  const { format, graph, names } = reading;
  const hint = reading.leavesDirectionOpen && !twoWay ? ['With --two-way they are read as two-way.'] : [];
  // The note on direction comes first.
  const notes = [[...reading.notes.slice(0, 1), ...hint].join(' '), ...reading.notes.slice(1)].filter(Boolean);
  const reasons = () =>
    graph.nodes.length === 1 ? [loneNodeText] : gapsOf(graph, mostGaps).map((gap) => describeGap(gap, names));
  return {
    claim: broadcastClaim(graph, 'sync', { names }),
    place: nameOfFile(file),
    fields: { file, format, nodes: graph.nodes.length, links: graph.links.length, notes },
    summary: reading.summary,
    remarks: ({ verdict }) =>
      [...(verdict === 'different' ? reasons() : []), ...notes.map((note) => `Note: ${note}`)].map(printable),
  };
}

/** Checks nothing unless every file is good, so that the results always line up with the files. */
export async function checkGraphs(files: readonly string[], options: Options): Promise<number> {
  const { twoWay } = options;
  const questions: Question[] = [];
  for (const file of files) {
    const bytes = await readBytes(file, largestFile);
    const reading = bytes ? await readGraph(bytes, { fileName: file, twoWay }) : { error: tooMuchText };
    if ('error' in reading) await printError(`${nameOfFile(file)}: error: ${printable(reading.error)}`);
    else questions.push(questionOf(file, reading, twoWay));
  }
  return questions.length < files.length ? exitStatus.badInput : decide(questions, 'graph', files, options);
}
