import { phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import type { Net } from '../../../engine/net/net.ts';
import { replay } from '../../../engine/rewriting/rewrite.ts';
import { carry, type Drawing } from '../../../engine/layout/carry.ts';
import type { NodeId } from '../../drawing/props.ts';
import { reasonsFor } from './advice.ts';
import type { Derivation } from './derivation.ts';
import { culpritsOf, type Phase } from './highlight.ts';
import { endingOf, type Replayed } from './outcome.ts';
import { rewrites, steps } from '../../../content/data/paper-proof.ts';
import { placed } from './placing.ts';
import { stopsOf, type Stop } from './stops.ts';
import { rewritePhrase } from '../../../engine/rewriting/reasons.ts';
import { commandOf } from './wording.ts';

/** What a stepper shows. */
export interface Tour {
  readonly stops: readonly Stop[];
  /** The index of the stop to open on. */
  readonly first: number;
  /** The stop whose move does not apply, past which there is no going, and the nodes that are to blame. */
  readonly halt?: { readonly at: number; readonly culprits: ReadonlySet<NodeId> };
  drawingAt(stop: Stop, phase: Phase): Drawing;
}

const netAt = (nets: readonly Net[], { made, move }: Stop, phase: Phase): Net =>
  nets[move && phase === 'after' ? made + 1 : made];

/** The paper's proof, or the step with this ID. */
export function paperTour({ start, goal, figures, workspaces }: Derivation, only?: string): Tour {
  const { nets } = replay(start, rewrites);
  return {
    stops: stopsOf(only),
    first: 0,
    drawingAt: (stop, phase) => ({
      net: stop.done === steps.length ? goal : netAt(nets, stop, phase),
      layout: (stop.move ? workspaces : figures)[stop.done],
    }),
  };
}

/** The same moves on the reader's net, as far as they go. The paper's captions need not be true of that net. */
export function readerTour({ start, figures, workspaces }: Derivation, outcome: Replayed): Tour {
  const papers = replay(start, rewrites).nets;
  const stuck = outcome.kind === 'stuck' ? outcome : undefined;

  function captionOf({ move, done }: Stop): Phrase {
    if (!move && done === steps.length) return endingOf(outcome);
    if (!move) return done === 0 ? phrase`This is your net, before any move.` : phrase`Step ${done} goes through.`;
    if (move !== stuck?.move) return phrase`${commandOf(move.rewrite)}.`;
    return phrase`We cannot ${rewritePhrase(move.rewrite)}. ${reasonsFor(stuck.obstacles)}`;
  }

  const stops = stopsOf().map((stop) => ({ ...stop, caption: captionOf(stop) }));
  const first = stuck ? stops.findIndex(({ move }) => move === stuck.move) : stops.length - 1;
  return {
    stops,
    first,
    halt: stuck && { at: first, culprits: culpritsOf(stuck.obstacles) },
    drawingAt(stop, phase) {
      // D's figure calls the hub by another name.
      const isEnd = stop.done === steps.length;
      const layout = isEnd ? workspaces.at(-1)! : (stop.move ? workspaces : figures)[stop.done];
      const net = netAt(outcome.nets, stop, phase);
      return placed(net, carry({ net: netAt(papers, stop, phase), layout }, net, layout));
    },
  };
}
