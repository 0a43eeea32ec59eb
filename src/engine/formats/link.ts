// A link is `v1.` and then, in base64url, a checksum of four bytes and the deflated JSON of a draft.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { fieldsOf, loadView, parseJson, storeView, type Draft } from './draft.ts';
import { exceedsTextLimit, limits } from '../language/limits.ts';

export type { Draft };

const version = 1;
const heading = /^#?v(\d+)\./;

/** Room for the largest source, with its escapes and layouts. */
const largestJson = 2 * limits.bytes;

const damaged = { error: 'This link is damaged or cut short. Copy the whole address and open it again.' };
const oversized = { error: 'This link holds more than the limit of 5 MB of text.' };

/** FNV-1a. */
const checksum = (bytes: Uint8Array): number =>
  bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;

/** The fragment, without `#`. */
export function encodeLink(draft: Draft): string {
  const packed = deflateSync(strToU8(JSON.stringify({ source: draft.source, ...storeView(draft) })));
  const bytes = new Uint8Array(4 + packed.length);
  new DataView(bytes.buffer).setUint32(0, checksum(packed));
  bytes.set(packed, 4);
  const base64 = btoa(strFromU8(bytes, true));
  return `v${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Nothing, if the result is too large. Each small piece of input can grow only about a thousandfold. */
function inflateWithinLimit(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const inflater = new Inflate((chunk, final) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !final });
  });
  const piece = 4096;
  for (let start = 0; start < packed.length && size <= largestJson; start += piece)
    inflater.push(packed.subarray(start, start + piece), start + piece >= packed.length);
  return size <= largestJson ? text : undefined;
}

function unpack(payload: string): { draft: Draft } | { error: string } {
  // Mail and chat programs break long links, escape them, and let punctuation stick to their ends.
  const base64 = decodeURIComponent(payload).replace(/[\s.,;:!?)\]>'"]/g, '');
  const bytes = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
  const packed = bytes.subarray(4);
  if (new DataView(bytes.buffer).getUint32(0) !== checksum(packed)) return damaged;
  const text = inflateWithinLimit(packed);
  if (text === undefined) return oversized;
  const json = parseJson(text);
  const { source } = fieldsOf(json);
  const view = loadView(json);
  if (typeof source !== 'string' || !view) return damaged;
  return exceedsTextLimit(source) ? oversized : { draft: { source, ...view } };
}

/** Takes the fragment with or without `#`. Never throws. */
export function decodeLink(fragment: string): { draft: Draft } | { error: string } {
  const found = heading.exec(fragment);
  if (found && Number(found[1]) > version)
    return { error: 'This link comes from a newer version of this site. Reload the page and try again.' };
  if (!found || Number(found[1]) !== version) return damaged;
  if (fragment.length > largestJson) return oversized;
  try {
    return unpack(fragment.slice(found[0].length));
  } catch {
    return damaged;
  }
}
