// JSON for an address: in base64url, a checksum of four bytes and the deflated text.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { limits } from '../language/limits.ts';
import { parseJson } from './draft.ts';

/** Room for the largest source, with its escapes and layouts. */
const largestJson = 2 * limits.bytes;

export const linkFaults = {
  damaged: { error: 'This link is damaged or cut short. Copy the whole address and open it again.' },
  oversized: { error: 'This link holds more than the limit of 5 MB of text.' },
  newer: { error: 'This link comes from a newer version of this site. Reload the page and try again.' },
};

/** FNV-1a. */
const checksum = (bytes: Uint8Array): number =>
  bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;

export function packJson(json: unknown): string {
  const packed = deflateSync(strToU8(JSON.stringify(json)));
  const bytes = new Uint8Array(4 + packed.length);
  new DataView(bytes.buffer).setUint32(0, checksum(packed));
  bytes.set(packed, 4);
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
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

/** Never throws. */
export function unpackJson(payload: string): { json: unknown } | { error: string } {
  if (payload.length > largestJson) return linkFaults.oversized;
  try {
    // Mail and chat programs break long links, escape them, and let punctuation stick to their ends.
    const base64 = decodeURIComponent(payload).replace(/[\s.,;:!?)\]>'"]/g, '');
    const bytes = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
    const packed = bytes.subarray(4);
    if (new DataView(bytes.buffer).getUint32(0) !== checksum(packed)) return linkFaults.damaged;
    const text = inflateWithinLimit(packed);
    return text === undefined ? linkFaults.oversized : { json: parseJson(text) };
  } catch {
    return linkFaults.damaged;
  }
}
