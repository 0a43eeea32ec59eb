// A link is `v1.` or `v2.`, and then the packed JSON of a draft.
import { exceedsTextLimit } from '../language/limits.ts';
import { fieldsOf, loadView, newestViewVersion, storeView, versionOf, type Draft } from './draft.ts';
import { linkFaults, packJson, unpackJson } from './packed-json.ts';

export type { Draft };

const heading = /^#?v(\d+)\./;

/** The fragment, without `#`. */
export const encodeLink = (draft: Draft): string =>
  `v${versionOf(draft)}.${packJson({ source: draft.source, ...storeView(draft) })}`;

/** Takes the fragment with or without `#`. Never throws. */
export function decodeLink(fragment: string): { draft: Draft } | { error: string } {
  const found = heading.exec(fragment);
  if (found && Number(found[1]) > newestViewVersion) return linkFaults.newer;
  if (!found || Number(found[1]) < 1) return linkFaults.damaged;
  const unpacked = unpackJson(fragment.slice(found[0].length));
  if ('error' in unpacked) return unpacked;
  const { source } = fieldsOf(unpacked.json);
  const view = loadView(unpacked.json);
  if (typeof source !== 'string' || !view) return linkFaults.damaged;
  return exceedsTextLimit(source) ? linkFaults.oversized : { draft: { source, ...view } };
}
