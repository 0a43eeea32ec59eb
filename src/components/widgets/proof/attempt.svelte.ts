import type { Layout } from '../../../engine/net/layout.ts';
import { distributorKey, type Distributor, type Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
import { renamingTo } from '../../../engine/rewriting/renaming.ts';
import { applyRewrite } from '../../../engine/rewriting/rewrite.ts';
import type { Drawing } from '../../../engine/layout/carry.ts';
import { squaresOf } from '../../../engine/layout/nodes.ts';
import { Undoable } from '../../ui/undoable.svelte.ts';
import { placed } from './placing.ts';

export interface Exercise {
  readonly name: string;
  readonly start: Drawing;
  readonly goal: Drawing;
  /** How many moves the paper's method takes. */
  readonly par: number;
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
export class Attempt extends Undoable<{ readonly drawing: Drawing; readonly rewrites: readonly Rewrite[] }> {
  readonly exercise: Exercise;

  constructor(exercise: Exercise) {
    super({ drawing: exercise.start, rewrites: [] });
    this.exercise = exercise;
  }

  get drawing(): Drawing {
    return this.present.drawing;
  }

  get nets(): Net[] {
    return [...this.past, this.present].map(({ drawing }) => drawing.net);
  }

  get moves(): number {
    return this.present.rewrites.length;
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
    this.record({ drawing, rewrites: [...this.present.rewrites, rewrite] });
  }
}
