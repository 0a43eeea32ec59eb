import { readFileSync } from 'node:fs';

/** The frozen files hold what a release wrote. Every later release must read them: add files, never change one. */
export const frozen = (name) => readFileSync(new URL(`../../../fixtures/${name}`, import.meta.url), 'utf8');

/** What the frozen files hold. */
export const draft = {
  source: `# Café: a relay with a filter
M = new l₀₁. (*l01 | s -> l01 | l01 {not p}=> [r, r] | channel idle)
check 0 ~ 0
semantics async
check M ≈ s -> r up to loss in r
`,
  layouts: {
    left: {
      channels: new Map([
        ['s', { x: -2, y: 0, label: 'left' }],
        ['l01', { x: 0, y: 0, label: 'above right' }],
        ['r', { x: 2, y: -0.25 }],
        ['idle', { x: 0, y: 1.5 }],
      ]),
      distributors: new Map([
        ['s => [l01]', { x: -1, y: 0 }],
        ['l01 {not p}=> [r, r]', { x: 1, y: 0 }],
      ]),
    },
    right: { channels: new Map([['s', { x: 0, y: 0 }]]), distributors: new Map() },
  },
  options: { claim: 1 },
};

/** A link with a right checksum around any bytes. */
export function linkOf(packed: Uint8Array): string {
  const checksum = Buffer.alloc(4);
  checksum.writeInt32BE(packed.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5 | 0));
  return `v1.${Buffer.concat([checksum, packed]).toString('base64url')}`;
}
