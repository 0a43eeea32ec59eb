// Claims and layouts that the chapters build on. For the build only.
import { computerLayout } from '../../engine/layout/computers.ts';
import type { Semantics, Side } from '../../engine/net/claim.ts';
import { emptyLayout, type Layout } from '../../engine/net/layout.ts';
import { makeNet } from '../../engine/net/net.ts';
import { getStatement } from './claims.ts';
import { layoutOf } from './layout.ts';
import type { WrittenLayout } from './schema.ts';
import { withReplacements } from './source.ts';

export const theorem = getStatement('broadcast-via-multicast');

export const withoutLoss = getStatement('loss-is-needed');

/** The `layouts` of a figure whose nets are drawn among the four computers. */
export const amongComputers = { left: computerLayout, right: computerLayout };

/** The definitions of M and D, without a claim. */
export const networksSource = withReplacements(withoutLoss.source, { 'check M ~~ D': '', 'D = new': '\nD = new' });

/** A layout, written as in a statement's front matter, on top of another. */
export function sketch(written: WrittenLayout, base = emptyLayout): Layout {
  const { channels, distributors } = layoutOf(written, makeNet([]));
  return {
    channels: new Map([...base.channels, ...channels]),
    distributors: new Map([...base.distributors, ...distributors]),
  };
}

/** Channels in a row, with room for a bridge from each to the next. */
export const line = (...channels: string[]): Layout =>
  sketch(
    Object.fromEntries([
      ...channels.map((name, i) => [name, [2 * i, 0, 'above']]),
      ...channels.slice(1).map((name, i) => [`${channels[i]} -> ${name}`, [2 * i + 1, 0]]),
    ]),
  );

/** The props of a figure that shows the theorem with some pieces of its source replaced. */
export const editedTheorem = (replacements: Record<string, string>, source = theorem.source) => ({
  source: withReplacements(source, replacements),
  layouts: amongComputers,
});

/** The theorem as the front page shows it, with a comment on each part. */
export const annotatedTheorem = withReplacements(theorem.source, {
  'M = new': '# Broadcast via multicast\nM = new',
  'M_* =': '# Links are unreliable\nM_* =',
  'M_i =': '# Computers send\nM_i =',
  'M_o =': '# Computers keep a copy and relay\nM_o =',
  'D = new': '\n# Direct broadcast\nD = new',
});

/** M against D, with lossy receive channels on these sides. */
export function withLossIn(lossy: readonly Side[], semantics: Semantics = 'sync') {
  const loss = (side: Side) => (lossy.includes(side) ? 'Loss | ' : '');
  const lines = [
    ...(lossy.length > 0 ? ['Loss = ?r0 | ?r1 | ?r2 | ?r3'] : []),
    ...(semantics === 'async' ? ['semantics async'] : []),
    `check ${loss('left')}M ~~ ${loss('right')}D`,
  ];
  return {
    source: withReplacements(withoutLoss.source, { 'check M ~~ D': lines.join('\n') }),
    layouts: amongComputers,
    names: ['M', 'D'],
  };
}
