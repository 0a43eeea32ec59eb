import type { DrawnPair } from '../../components/player/pair.ts';
import { nodesOfD, nodesOfM } from '../../content/data/node-regions.ts';

/** A statement about M and D, with their computers shaded. */
export const asNetworks = ({ claim, layouts }: Pick<DrawnPair, 'claim' | 'layouts'>): DrawnPair => ({
  claim,
  layouts,
  names: { left: 'M', right: 'D' },
  regions: { left: nodesOfM, right: nodesOfD },
});
