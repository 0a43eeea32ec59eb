// The playground's gallery.
import type { Result } from '../../engine/check.ts';

type Example =
  | { readonly title: string; readonly source: string; readonly expect: Result['verdict'] }
  | { readonly title?: string; readonly id: string };

const written = (title: string, expect: Result['verdict'], ...lines: string[]): Example => ({
  title,
  source: `${lines.join('\n')}\n`,
  expect,
});

const statement = (id: string, title?: string): Example => ({ id, title });

export const examples: readonly { title: string; examples: readonly Example[] }[] = [
  {
    title: 'Start small',
    examples: [
      written(
        'A hidden hop',
        'equivalent',
        '# Nobody outside sees the packet rest in m.',
        '# Strong bisimilarity counts that step.',
        'Hop = new m. (a -> m | m -> b)',
        'Wire = a -> b',
        '',
        'check Hop ~~ Wire',
      ),
      written(
        'Both, or either',
        'different',
        '# Two bridges compete for a packet.',
        '# One distributor copies it.',
        'Both = a => [b, c]',
        'Either = a -> b | a -> c',
        '',
        'check Both ~~ Either',
      ),
      written(
        'Where the semantics matters',
        'different',
        '# Under sync, only the loop takes an input.',
        '# Switch to async, where any net does.',
        'check a -> a ~~ 0',
      ),
      written(
        'Several claims in one file',
        'equivalent',
        '# Pick a claim under the drawing.',
        'Noisy = new m. (*m | a -> m | m -> b)',
        'Lossy = new m. (?m | a -> m | m -> b)',
        'Twice = new m, n. (*m | *n',
        '      | a -> m | m -> n | n -> b)',
        '',
        'check Noisy ~~ Twice',
        'check Noisy ~ Twice',
        'check Noisy ~~ Lossy',
      ),
    ],
  },
  {
    title: 'Broadcast',
    examples: [
      statement('broadcast-via-multicast', 'The paper’s theorem'),
      statement('loss-is-needed', 'The theorem without loss'),
      written(
        'A ring of two nodes',
        'equivalent',
        'M = new l01, l10. (',
        '    *l01 | s0 -> l01 | l01 => [r1, l10]',
        '  | *l10 | s1 -> l10 | l10 => [r0, l01])',
        '',
        'D = new m. (*m',
        '  | for s in [s0, s1]. s -> m',
        '  | for r in [r0, r1]. m -> r)',
        '',
        'check M ~~ D up to loss in r0, r1',
      ),
      statement('filtered-broadcast', 'Broadcast with a filter'),
      statement('remembering-broadcast', 'Nodes that remember'),
    ],
  },
  {
    title: 'The five lemmas',
    examples: [
      'distributor-split',
      'bridge-shortcut-redundancy',
      'distributor-target-fusion',
      'bridge-source-switch',
      'duploss-detour-collapse',
    ].map((id) => statement(id)),
  },
  {
    title: 'The five steps',
    examples: ['untangling', 'core-transformation', 'sending-collapse', 'receiving-collapse', 'core-collapse'].map(
      (id) => statement(id),
    ),
  },
];
