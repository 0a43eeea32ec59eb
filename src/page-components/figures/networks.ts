import type { DrawnPair } from '../../components/player/pair.ts';
import { numberedNodesOfD, numberedNodesOfM } from '../../content/data/node-regions.ts';

/** A statement about M and D, with their computers shaded. */
export const asNetworks = ({ claim, layouts }: Pick<DrawnPair, 'claim' | 'layouts'>): DrawnPair => ({
  claim,
  layouts,
  names: { left: 'M', right: 'D' },
  regions: { left: numberedNodesOfM, right: numberedNodesOfD },
});
