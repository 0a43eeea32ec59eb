// The playground opens a source even with errors, so it must know a file that is no source at all.
import { decodeText } from '../../../engine/language/decode.ts';
import { isQuickToRead, readDraft } from '../../../engine/editing/unfinished.ts';

export interface Foreign {
  readonly why: string;
  /** The page that reads such a file. */
  readonly page?: { readonly label: string; readonly path: string };
}

const graphName = /\.(dot|gv|gml|graphml|gexf|csv|tsv|edges|edgelist|adjlist|tgf|mtx)$/i;
const graphText =
  /^\s*((strict\s+)?(di)?graph\b[^=|>]*[{[]|\*vertices\b)|<(graphml|gexf)\b|"(nodes|links|edges)"\s*:/im;

/** Nothing, if the file is a source, PNML, or named as one of them. */
export function foreignFile(name: string, bytes: Uint8Array): Foreign | undefined {
  const text = decodeText(bytes);
  const start = text.slice(0, 4000);
  if ((/^[ \t]*check\b/m.test(text) && /[~≈∼]/.test(text)) || /<pnml\b/.test(start)) return undefined;
  if (/^\s*[[{]/.test(start) && /"(claim|verdict)"\s*:/.test(text))
    return { why: 'It is a certificate.', page: { label: 'Check it', path: '/checker/#check-it-yourself' } };
  if (/^\s*\\(documentclass|begin|usepackage|node)\b/m.test(start) || /\.(tex|tikz)$/i.test(name))
    return { why: 'It is LaTeX, which the playground writes but cannot read. Open the claim’s `.net` file instead.' };
  const isSource = text.trim() !== '' && isQuickToRead(text) && readDraft(text).claims.length > 0;
  if (graphName.test(name) || (!isSource && graphText.test(start)))
    return { why: 'It is a graph.', page: { label: 'Open it in the topology lab', path: '/topologies/' } };
  if (isSource || /\.(net|pnml)$/i.test(name) || /^\s*(<|$)/.test(start)) return undefined;
  return { why: 'It is neither a `.net` file nor PNML.' };
}
