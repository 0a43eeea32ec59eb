// A link to a graph is `g`, the version of what the lab stores, a full stop, and the same JSON, packed.
import { linkFaults, packJson, unpackJson } from '../../../engine/formats/packed-json.ts';
import { fromJson, toJson } from '../../ui/format.ts';
import { labFormat, type LabState } from './kept.ts';

/** The fragment, without `#`. */
export const encodeGraphLink = (state: LabState): string =>
  `g${labFormat.version}.${packJson(toJson(labFormat, state))}`;

export function decodeGraphLink(fragment: string): LabState | { error: string } {
  const [heading, version] = /^#?g(\d+)\./.exec(fragment) ?? [];
  if (!heading) return linkFaults.damaged;
  if (Number(version) > labFormat.version) return linkFaults.newer;
  const unpacked = unpackJson(fragment.slice(heading.length));
  return 'error' in unpacked ? unpacked : (fromJson(labFormat, unpacked.json) ?? linkFaults.damaged);
}
