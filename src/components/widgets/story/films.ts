// What the reader watches in the story, shot by shot. The nets come from replaying the paper's proof.
import { between } from '../../../engine/layout/geometry.ts';
import { squaresOf } from '../../../engine/layout/nodes.ts';
import { bridge, type Distributor, type Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
import { replay } from '../../../engine/rewriting/rewrite.ts';
import { fromComputers, packetLink } from './from-computers.ts';
import { midMove } from './mid-move.ts';
import { pictureOf, type Picture } from './picture.ts';
import { channelAt, jobOf, links, squareAt, type Job } from './positions.ts';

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
  readonly focus?: Job;
}

export interface Captions {
  /** The three stages from computers to M, and from D back to computers. */
  readonly drawing: readonly string[];
  readonly undrawing: readonly string[];
  readonly bothJobs: string;
  readonly oneJob: string;
  readonly wandering: string;
  readonly steps: readonly string[];
}

/** The job of the squares that each step changes. The first and the last step are plain enough without. */
const focusOfStep: readonly (Job | undefined)[] = [undefined, 'passing on', 'sending', 'receiving', undefined];

/** The first move of a step is slow, and the rest are more of the same. */
const movesOfStep = (nets: readonly Net[], step: number, caption: string): Shot[] =>
  nets.slice(1).map((after, index) => ({
    caption,
    hub: step > 0,
    focus: focusOfStep[step],
    milliseconds: index === 0 ? 2800 : 1300,
    pictureAt: (t) => midMove(nets[index], after, t),
  }));

/** Packets that set out together, each through a bridge of the net. */
const crossing = (net: Net, bridges: readonly Distributor[], caption: string, milliseconds: number): Shot => ({
  caption,
  milliseconds,
  pictureAt: (t) => ({
    ...pictureOf(net),
    packets: bridges.map((square) => {
      const way = [channelAt(square.source), squareAt(square, net), channelAt(square.targets[0])];
      return { at: t < 0.5 ? between(way[0], way[1], 2 * t) : between(way[1], way[2], 2 * t - 1), progress: 1 };
    }),
  }),
});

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

const wandering = (net: Net, caption: string): Shot[] =>
  walkThrough(net)
    .flatMap((to, index, walk) => (index > 0 ? bridge(walk[index - 1], to) : []))
    .map((hop) => ({ ...crossing(net, [hop], caption, 1000), focus: 'passing on' }));

/** The first split is tried out before the others follow. */
function splitting(net: Net, [first, ...rest]: readonly Shot[], { bothJobs, oneJob }: Captions): Shot[] {
  const halves = squaresOf(net).filter(({ source }) => source === packetLink);
  const passingOn = halves.filter((square) => jobOf(square) === 'passing on');
  return [first, crossing(net, halves, bothJobs, 3600), crossing(net, passingOn, oneJob, 3600), ...rest];
}

export function filmsOf(steps: StepNets, captions: Captions) {
  const [start, end] = [steps[0][0], steps.at(-1)!.at(-1)!];
  const moves = steps.map((nets, step) => movesOfStep(nets, step, captions.steps[step]));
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
    splitting: splitting(steps[0][1], moves[0], captions),
    gathering: [...wandering(steps[1][0], captions.wandering), ...moves.slice(1, -1).flat()],
    dropping: [...moves.at(-1)!, ...undrawing],
  };
}
