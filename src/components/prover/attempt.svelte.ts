import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Drawing } from '../../engine/layout/carry.ts';
import { placeNewNodes } from '../../engine/layout/fill.ts';
import { isDrawable, squaresOf } from '../../engine/layout/nodes.ts';
import type { Claim, Side, Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';
import { distributorKey, type Distributor, type Net } from '../../engine/net/net.ts';
import { replayProof, type Proof } from '../../engine/rewriting/proof.ts';
import { renamingTo } from '../../engine/rewriting/renaming.ts';
import { judgeOf } from '../verdict/judge.svelte.ts';
import type { Status } from '../verdict/status.ts';

/** The layout of `other`, for a net that is the same under other names. */
function borrowed(net: Net, other: Layout, renaming: ReadonlyMap<string, string>): Layout {
  const rename = (name: string) => renaming.get(name) ?? name;
  const image = (d: Distributor) => distributorKey({ ...d, source: rename(d.source), targets: d.targets.map(rename) });
  const placed = net.channels.filter(({ name }) => other.channels.has(rename(name)));
  return {
    channels: new Map(placed.map(({ name }) => [name, other.channels.get(rename(name))!])),
    distributors: new Map(squaresOf(net).map((d) => [distributorKey(d), other.distributors.get(image(d))!])),
  };
}

/** A reader's proof so far: its nets, their drawings, and the kernel's verdict on each rewrite. Make it in a component. */
export class Attempt {
  readonly #given: () => readonly unknown[];
  readonly #layouts = new WeakMap<Net, Layout>();
  /** On the rewrite that led to a line. */
  readonly #verdicts = new SvelteMap<Sides<Net>, Status>();
  #earlier: Proof;

  readonly proof = $derived.by(
    () => (this.#earlier = replayProof(this.#earlier.lines[0], this.#given(), this.#earlier)),
  );
  readonly line = $derived(this.proof.lines.at(-1)!);
  readonly verdicts = $derived(this.proof.lines.slice(1).map((line) => this.#verdicts.get(line) ?? 'checking'));
  readonly #renaming = $derived(renamingTo(this.line.left, this.line.right));
  readonly isFinished = $derived(!!this.#renaming && !this.proof.fault);
  readonly isProved = $derived(this.isFinished && this.verdicts.every((verdict) => verdict === 'equivalent'));

  /** At the end the left net takes the shape of the right, to show that they are the same. */
  readonly drawings: Sides<Drawing> = $derived.by(() => {
    const [left, right] = [this.#drawn('left'), this.#drawn('right')];
    const renaming = this.proof.rewrites.length > 0 && isDrawable(left.net) && this.#renaming;
    return { left: renaming ? { ...left, layout: borrowed(left.net, right.layout, renaming) } : left, right };
  });

  constructor(start: Sides<Drawing>, given: () => readonly unknown[]) {
    // A worker cannot take the proxies that an island's props are.
    const nets = $state.snapshot({ left: start.left.net, right: start.right.net }) as Sides<Net>;
    this.#layouts.set(nets.left, start.left.layout).set(nets.right, start.right.layout);
    this.#earlier = replayProof(nets, []);
    this.#given = given;

    // The kernel takes one rewrite at a time, and compares the whole nets before and after it.
    const waiting = $derived(this.proof.lines.find((line, index) => index > 0 && !this.#verdicts.has(line)));
    const claim = $derived(waiting && untrack(() => this.#claimOn(waiting)));
    const judge = judgeOf(() => claim);
    $effect(() => {
      if (waiting && judge.claim === claim && judge.status !== 'checking') this.#verdicts.set(waiting, judge.status);
    });
  }

  #claimOn(line: Sides<Net>): Claim {
    const index = this.proof.lines.indexOf(line) - 1;
    const [left, right] = [this.proof.lines[index], line].map((nets) => nets[this.proof.rewrites[index].side]);
    return { left, right, relation: 'weak', semantics: 'sync', lossy: [] };
  }

  /** Every node stays where it was last seen. */
  #drawn(side: Side): Drawing {
    const net = this.line[side];
    const seen = this.proof.lines.findLast((line) => this.#layouts.has(line[side]))![side];
    if (seen !== net && isDrawable(net)) this.#layouts.set(net, placeNewNodes(net, this.#layouts.get(seen)!));
    return { net, layout: this.#layouts.get(net) ?? this.#layouts.get(seen)! };
  }
}
