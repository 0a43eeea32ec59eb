// A `.net` file is source text. Its layout and proof travel in a comment, which every reader of the language can skip.
import { emptyLayout } from '../net/layout.ts';
import { loadView, newestViewVersion, parseJson, storeView, versionOf, type Draft } from './draft.ts';

const layoutComment = /(?:\r?\n)?^[ \t]*#[ \t]*commnet-layout[ \t]+(\d+)(.*)(?:\r?\n(?![^]))?/gm;

export function writeNetFile(draft: Draft): string {
  const { left, right } = draft.layouts;
  const nodes = [left, right].reduce((sum, { channels, distributors }) => sum + channels.size + distributors.size, 0);
  if (nodes === 0 && draft.options.claim === 0 && !draft.rewrites?.length) return draft.source;
  return `${draft.source}\n# commnet-layout ${versionOf(draft)} ${JSON.stringify(storeView(draft))}\n`;
}

/** A layout that cannot be read stays in the source as a comment, and a note says so. */
export function readNetFile(text: string): { draft: Draft; notes: string[] } {
  const plain = { source: text, layouts: { left: emptyLayout, right: emptyLayout }, options: { claim: 0 } };
  const comment = [...text.matchAll(layoutComment)].at(-1);
  if (!comment) return { draft: plain, notes: [] };
  const isNewer = Number(comment[1]) > newestViewVersion;
  const view = isNewer ? undefined : loadView(parseJson(comment[2].trim()));
  if (!view) {
    const fault = isNewer ? 'comes from a newer version of this site' : 'is damaged';
    const proof = comment[2].includes('"rewrites"') ? ', and its proof is left out' : '';
    return { draft: plain, notes: [`The layout in this file ${fault}, so the nets are arranged afresh${proof}.`] };
  }
  const source = text.slice(0, comment.index) + text.slice(comment.index + comment[0].length);
  return { draft: { source, ...view }, notes: [] };
}
