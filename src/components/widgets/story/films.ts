// What the reader watches in the story, shot by shot. The nets come from replaying the paper's proof.
import { between } from '../../../engine/layout/geometry.ts';
import { squaresOf } from '../../../engine/layout/nodes.ts';
import type { Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
import { replay } from '../../../engine/rewriting/rewrite.ts';
import { fromComputers, packetLink } from './from-computers.ts';
import { midMove } from './mid-move.ts';
import { pictureOf, type Picture } from './picture.ts';
import { channelAt, links } from './positions.ts';

/** The nets of each step of the proof, from the one before its first move to the one after its last. */
export type StepNets = readonly (readonly Net[])[];

export function netsOfSteps(start: Net, rewrites: readonly (readonly Rewrite[])[]): StepNets {
  const steps: (readonly Net[])[] = [];
  for (const moves of rewrites) steps.push(replay(steps.at(-1)?.at(-1) ?? start, moves).nets);
  return steps;
}

export interface Shot {
  readonly caption: string;
  readonly milliseconds: number;
  /** At a time from 0 to 1. */
  pictureAt(t: number): Picture;
  readonly hub?: boolean;
}

export interface Captions {
  /** The three stages from computers to M, and from D back to computers. */
  readonly drawing: readonly string[];
  readonly undrawing: readonly string[];
  readonly wandering: string;
  readonly steps: readonly string[];
}

/** The first move of a step is slow, and the rest are more of the same. */
const movesOfStep = (nets: readonly Net[], caption: string, hub: boolean): Shot[] =>
  nets.slice(1).map((after, index) => ({
    caption,
    hub,
    milliseconds: index === 0 ? 2200 : 1000,
    pictureAt: (t) => midMove(nets[index], after, t),
  }));

/** A walk from link to link along the net's bridges, until it has been everywhere. */
export function walkThrough(net: Net): string[] {
  const walk = [packetLink];
  while (new Set(walk).size < links.size) {
    const onward = squaresOf(net).flatMap(({ source, targets }) => (source === walk.at(-1) ? targets : []));
    const [next] = onward.filter((name) => links.has(name)).sort((a, b) => walk.lastIndexOf(a) - walk.lastIndexOf(b));
    walk.push(next);
  }
  return walk;
}

function wandering(net: Net, caption: string): Shot[] {
  const walk = walkThrough(net).map(channelAt);
  return walk.slice(1).map((to, index) => ({
    caption,
    milliseconds: 850,
    pictureAt: (t) => ({ ...pictureOf(net), packet: { at: between(walk[index], to, t), progress: 1 } }),
  }));
}

export function filmsOf(steps: StepNets, captions: Captions) {
  const [start, end] = [steps[0][0], steps.at(-1)!.at(-1)!];
  const moves = steps.map((nets, step) => movesOfStep(nets, captions.steps[step], step > 0));
  const drawing = captions.drawing.map((caption, stage): Shot => ({
    caption,
    milliseconds: 3600,
    pictureAt: (t) => fromComputers(start, 'relayed', stage + t),
  }));
  const undrawing = captions.undrawing.map((caption, stage, { length }): Shot => ({
    caption,
    hub: stage === 0,
    milliseconds: 2000,
    pictureAt: (t) => fromComputers(end, 'direct', length - stage - t),
  }));
  return {
    drawing,
    splitting: moves[0],
    gathering: [...wandering(steps[1][0], captions.wandering), ...moves.slice(1, -1).flat()],
    dropping: [...moves.at(-1)!, ...undrawing],
  };
}
