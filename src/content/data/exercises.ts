// The rings that a reader can prove by hand, with where their nodes stand: [x, y, side of the label].
import type { LabelSide } from '../../engine/net/layout.ts';

type Spots = Record<string, [x: number, y: number, label?: LabelSide]>;

export const ringExercises: readonly { name: string; nodes: number; start: Spots; goal: Spots }[] = [
  {
    name: 'Ring of two',
    nodes: 2,
    start: {
      s0: [-3, 1.5, 'left'],
      r0: [-3, -1.5, 'left'],
      s1: [3, -1.5, 'right'],
      r1: [3, 1.5, 'right'],
      l01: [0, 1.5, 'above'],
      l10: [0, -1.5, 'below'],
      'l01 => [r1, l10]': [1, 0.25],
      'l10 => [r0, l01]': [-1, -0.25],
    },
    goal: {
      s0: [-2, 0.75, 'left'],
      r0: [-2, -0.75, 'left'],
      s1: [2, -0.75, 'right'],
      r1: [2, 0.75, 'right'],
      's0 -> m': [-1, 0.375],
      'm -> r0': [-1, -0.375],
      's1 -> m': [1, -0.375],
      'm -> r1': [1, 0.375],
      m: [0, 0, 'above'],
    },
  },
  {
    name: 'Ring of three',
    nodes: 3,
    start: {
      r0: [-4, 0.5, 'left'],
      s0: [-3, 2, 'left'],
      l01: [0, 2, 'above'],
      r1: [3, 2, 'right'],
      s1: [4, 0.5, 'right'],
      l12: [2, -1, 'right'],
      r2: [1, -3, 'right'],
      s2: [-1, -3, 'left'],
      l20: [-2, -1, 'left'],
      'l01 => [r1, l12]': [1.5, 1],
      'l12 => [r2, l20]': [0.25, -1.5],
      'l20 => [r0, l01]': [-1.75, 0.5],
    },
    goal: {
      r0: [-2, 0.25, 'left'],
      s0: [-1.5, 1.25, 'left'],
      r1: [1.5, 1.25, 'right'],
      s1: [2, 0.25, 'right'],
      r2: [0.75, -1.75, 'right'],
      s2: [-0.75, -1.75, 'left'],
      m: [0, 0, 'above'],
    },
  },
];
