import type { Distributor, Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
import type { Status } from '../../verdict/status.ts';

/**
 * The anchors of the beats, in order, each with its cues: the states of its picture that have words of their own.
 * A beat with the cue `done` has a task.
 */
export const cues = {
  'two-networks': [],
  'tell-them-apart': ['done'],
  'lose-the-footprint': ['done'],
  'draw-it': ['done'],
  'run-it': ['done'],
  split: ['split', 'done'],
  gather: ['shortcut', 'send', 'receive', 'done'],
  'five-into-one': ['drop', 'dropped', 'done'],
  'cut-a-wire': ['broken'],
} as const;

export type Beat = keyof typeof cues;

export type Cue = (typeof cues)[Beat][number];

export const beats = Object.keys(cues) as Beat[];

/** One step of the proof. The reader makes its first rewrite, and the rest follow. */
export interface StoryStep {
  readonly cue: Cue;
  readonly rewrites: readonly Rewrite[];
  /** Asks for the first rewrite, and names its button. */
  readonly task: string;
  readonly button: string;
  /** The squares that one packet then fires, to show that nothing was lost by it, and what that shows. */
  readonly trip: readonly Distributor[];
  readonly outcome: string;
}

export interface StoryContent {
  /** The net M. */
  readonly start: Net;
  readonly steps: readonly StoryStep[];
  readonly hub: string;
  readonly captions: Readonly<
    Record<'opening' | 'packet' | 'fired' | 'copied' | 'lost' | 'rest' | 'direct', string> &
      Record<'drawing', readonly string[]> &
      Record<'finished', Partial<Record<Beat, string>>>
  >;
  /** The kernel's verdict on the paper's links. */
  readonly verdict: Status;
}
