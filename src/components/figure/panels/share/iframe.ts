import type { Sides } from '../../../../engine/net/claim.ts';
import { escape } from '../../../drawing/shapes.ts';

/** The HTML that shows `address` on another site. `names` are as they stand within a sentence. */
export function iframeCode(address: string, { left, right }: Sides<string>): string {
  const title = `Two communication nets: ${left} and ${right}`;
  return `<iframe src="${escape(address)}" title="${escape(title)}" width="100%" height="520" style="border: 0" loading="lazy"></iframe>`;
}
