// Which circles and squares of the two networks make up each node. What is left over is the wires.
import type { Region } from '../../components/drawing/props.ts';

const node = (i: number, [x, y]: [number, number], ...corners: string[]): Region => ({
  name: `computer ${i}`,
  nameAt: { x, y },
  corners,
});

export const nodesOfD = [
  node(0, [1.65, 1.9], 'r0', 's0'),
  node(1, [-2, 1.15], 'r1', 's1'),
  node(2, [2, -1.15], 'r2', 's2'),
  node(3, [-1.65, -1.9], 'r3', 's3'),
];

export const nodesOfM = [
  node(0, [1.15, 3.7], 's0', 'l30 => [l01, l02, r0]'),
  node(1, [-2, -1.65], 'r1', 'l01 => [l13, r1]', 's1 => [l13]'),
  node(2, [2, -1.65], 'r2', 'l02 => [l23, r2]', 's2 => [l23]'),
  node(3, [1.45, -3], 's3 => [l30]', 'l13 => [l30, r3]', 'r3', 'l23 => [l30, r3]'),
];

/** Where two nets stand side by side, a computer has room for its number alone. */
const numbered = (nodes: readonly Region[], ...spots: [number, number][]): Region[] =>
  spots.map(([x, y], i) => ({ ...nodes[i], name: String(i), nameAt: { x, y } }));

export const numberedNodesOfD = numbered(nodesOfD, [0, 2], [-2, 0], [2, 0], [0, -2]);

export const numberedNodesOfM = numbered(nodesOfM, [0.27, 3.42], [-1.42, 0.42], [1.42, 0.42], [0.55, -2]);

/** While the proof moves the squares about, a computer is known by its two channels. */
export const nodesInProof: Region[] = nodesOfD.map(({ corners }, i) => ({ name: String(i), corners }));
