import type { Phrase } from '../../../engine/explanation/phrase.ts';
import type { Status } from '../../verdict/status.ts';

/** What a verdict means for the theorem. */
export const theoremWords: Record<Status, string> = {
  equivalent: 'holds',
  different: 'fails',
  unknown: 'is undecided',
  checking: 'is being checked',
  invalid: 'cannot be read',
};

/** A caption, with the names of the paper's channels picked out. */
export const withNames = (caption: string): Phrase =>
  caption.split(/\b([lrs]\d+|[mMD])\b/).map((part, index) => (index % 2 === 1 ? { channel: part } : part));
