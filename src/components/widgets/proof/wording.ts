import { capitalised, channel, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import { patternOf, type Direction, type Lemma, type Rewrite } from '../../../engine/rewriting/lemma.ts';
import { distributorPhrase, distributorsPhrase } from '../../../engine/rewriting/reasons.ts';
import type { Status } from '../../checking/status.ts';

/** A short name and a reminder for each lemma, and words for using it in each direction. Source switch reads the same both ways. */
export const lemmaWords: Record<Lemma, { name: string; gist: string } & Partial<Record<Direction, string>>> = {
  'distributor-split': {
    name: 'Split',
    gist: 'Turn a distributor into one bridge for each target.',
    forward: 'Split it',
    backward: 'Merge bridges',
  },
  'bridge-shortcut-redundancy': {
    name: 'Shortcut',
    gist: 'Add or remove a bridge that cuts short two others.',
    forward: 'Remove one',
    backward: 'Add one',
  },
  'distributor-target-fusion': {
    name: 'Fusion',
    gist: 'Send to a hub in place of the channels around it.',
    forward: 'Fuse targets',
    backward: 'Spread them',
  },
  'bridge-source-switch': {
    name: 'Switch',
    gist: 'Start a bridge from the other of two channels that are joined both ways.',
  },
  'duploss-detour-collapse': {
    name: 'Detour',
    gist: 'Fold a local dead end into its neighbour.',
    forward: 'Collapse one',
    backward: 'Add one',
  },
};

/** What a verdict means for the theorem. */
export const fateOf: Record<Status, string> = {
  equivalent: 'holds',
  different: 'fails',
  unknown: 'is undecided',
  checking: 'is being checked',
  invalid: 'cannot be read',
};

/** A caption, with the names of the paper's channels picked out. */
export const withNames = (caption: string): Phrase =>
  caption.split(/\b([lrs]\d+|[mMD])\b/).map((part, index) => (index % 2 === 1 ? { channel: part } : part));

/** What the rewrite does, to follow “we can”. */
export function actionOf(rewrite: Rewrite): Phrase {
  const { before, after } = patternOf(rewrite);
  const forward = rewrite.direction === 'forward';
  switch (rewrite.lemma) {
    case 'distributor-split':
      return forward ? phrase`split ${distributorPhrase(before[0])}` : phrase`merge ${distributorsPhrase(before)}`;
    case 'bridge-shortcut-redundancy': {
      const shortcut = distributorsPhrase([...before, ...after]);
      return phrase`${forward ? 'remove' : 'add'} ${shortcut}, a shortcut past ${channel(rewrite.channels.b)}`;
    }
    case 'distributor-target-fusion':
    case 'bridge-source-switch':
      return phrase`turn ${distributorsPhrase(before)} into ${distributorsPhrase(after)}`;
    case 'duploss-detour-collapse': {
      const [a, b] = [channel(rewrite.channels.a), channel(rewrite.channels.b)];
      return forward ? phrase`fold ${b} into ${a}` : phrase`move the duploser of ${a} to a new detour, ${b}`;
    }
  }
}

export const commandOf = (rewrite: Rewrite): Phrase =>
  actionOf(rewrite).map((part, index) => (index === 0 && typeof part === 'string' ? capitalised(part) : part));
