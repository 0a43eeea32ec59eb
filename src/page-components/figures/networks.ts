import type { DrawnPair } from '../../components/player/pair.ts';
import { amongComputers } from '../../loaders/claims/sources.ts';

/** A statement about M and D, drawn among the computers. */
export const asNetworks = ({ claim }: Pick<DrawnPair, 'claim'>): DrawnPair => ({
  claim,
  layouts: amongComputers,
  names: { left: 'M', right: 'D' },
});
