import type { Layout } from '../../../engine/net/layout.ts';
import { distributorKey, type Distributor, type Net } from '../../../engine/net/net.ts';
import { definitionOf, patternOf, type Rewrite } from '../../../engine/rewriting/lemma.ts';
import { renamingTo } from '../../../engine/rewriting/renaming.ts';
import { applyRewrite } from '../../../engine/rewriting/rewrite.ts';
import type { Drawing } from '../../../engine/layout/carry.ts';
import { isMark, squaresOf } from '../../../engine/layout/nodes.ts';
import type { NodeId } from '../../drawing/props.ts';
import { placed } from './placing.ts';

export interface Exercise {
  readonly name: string;
  readonly start: Drawing;
  readonly goal: Drawing;
  /** How many moves the paper's method takes. */
  readonly par: number;
}

/** The node to click for a match: the square that it replaces if there is just one, and otherwise a channel. */
export function handleOf(rewrite: Rewrite): NodeId {
  const { lemma, direction, channels } = rewrite;
  const own = definitionOf(lemma).handle?.(channels, direction === 'forward');
  if (own !== undefined) return own;
  const [replaced, ...others] = patternOf(rewrite).before;
  return others.length > 0 || isMark(replaced) ? replaced.source : distributorKey(replaced);
}

/** The goal's layout, for a net that is the goal under other names. */
function borrowed(net: Net, layout: Layout, renaming: ReadonlyMap<string, string>): Layout {
  const rename = (name: string) => renaming.get(name) ?? name;
  const image = ({ source, targets }: Distributor) =>
    distributorKey({ source: rename(source), targets: targets.map(rename) });
  return {
    channels: new Map(net.channels.map(({ name }) => [name, layout.channels.get(rename(name))!])),
    distributors: new Map(squaresOf(net).map((d) => [distributorKey(d), layout.distributors.get(image(d))!])),
  };
}

/** A reader's proof so far. */
export class Attempt {
  readonly exercise: Exercise;
  #drawings: readonly Drawing[] = $state.raw([]);
  rewrites: readonly Rewrite[] = $state.raw([]);

  constructor(exercise: Exercise) {
    this.exercise = exercise;
    this.#drawings = [exercise.start];
  }

  get drawing(): Drawing {
    return this.#drawings.at(-1)!;
  }

  get nets(): Net[] {
    return this.#drawings.map(({ net }) => net);
  }

  get moves(): number {
    return this.rewrites.length;
  }

  get proved(): boolean {
    return renamingTo(this.drawing.net, this.exercise.goal.net) !== undefined;
  }

  /** The net that the rewrite would give, with every node that stays where it is now. */
  after(rewrite: Rewrite): Drawing {
    return placed(applyRewrite(this.drawing.net, rewrite), this.drawing.layout);
  }

  make(rewrite: Rewrite): void {
    const next = this.after(rewrite);
    const { goal } = this.exercise;
    const renaming = renamingTo(next.net, goal.net);
    const drawing = renaming ? { net: next.net, layout: borrowed(next.net, goal.layout, renaming) } : next;
    this.#drawings = [...this.#drawings, drawing];
    this.rewrites = [...this.rewrites, rewrite];
  }

  undo(moves = 1): void {
    this.rewrites = this.rewrites.slice(0, Math.max(0, this.moves - moves));
    this.#drawings = this.#drawings.slice(0, this.moves + 1);
  }
}
