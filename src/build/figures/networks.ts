import type { Region } from '../../components/drawing/props.ts';
import type { DrawnPair } from '../../components/player/pair.ts';
import { nodesOfD, nodesOfM } from '../../content/data/node-regions.ts';

/** Side by side on a phone, the nets have no room for the computers' names. */
const unlabelled = ({ name, corners }: Region): Region => ({ name, corners });

/** A statement about M and D, with their computers shaded. */
export const asNetworks = ({ claim, layouts }: Pick<DrawnPair, 'claim' | 'layouts'>): DrawnPair => ({
  claim,
  layouts,
  names: { left: 'M', right: 'D' },
  regions: { left: nodesOfM.map(unlabelled), right: nodesOfD.map(unlabelled) },
});
