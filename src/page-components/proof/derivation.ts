// Reads the statements, so it runs at build time only. Islands get the results as props.
import type { Drawing } from '../../engine/layout/carry.ts';
import { netsOf, type Side, type Sides } from '../../engine/net/claim.ts';
import type { Layout, Point } from '../../engine/net/layout.ts';
import type { Lemma } from '../../engine/rewriting/lemma.ts';
import { renamingTo } from '../../engine/rewriting/renaming.ts';
import { replay } from '../../engine/rewriting/rewrite.ts';
import { getStatement } from '../../loaders/claims/claims.ts';
import type { WrittenLayout } from '../../loaders/claims/schema.ts';
import { sketch } from '../../loaders/claims/sources.ts';
import { rewrites, steps } from '../../content/data/paper-proof.ts';

/** Each step is played on the layout of one of its sides. `extra` places what that figure does not show, and makes room for it. */
const workspaceSources: readonly { side: Side; extra: WrittenLayout }[] = [
  { side: 'right', extra: { 'l01 => [r1, l13]': [-2, 1], 'l02 => [r2, l23]': [2, 1] } },
  {
    side: 'right',
    extra: {
      'l13 -> l30': [-1.15, -0.45],
      'l30 -> l13': [-0.9, -0.95],
      'l30 -> l23': [1.15, -0.45],
      'l23 -> l30': [0.9, -0.95],
    },
  },
  { side: 'left', extra: { 's0 -> l30': [0.8, 2], 's1 -> l30': [-2.4, 0.55], 's2 -> l30': [2.4, 0.55] } },
  {
    side: 'right',
    extra: {
      r1: [-4, 0.5, 'left'],
      r2: [4, 0.5, 'right'],
      s1: [-4, -0.5, 'left'],
      s2: [4, -0.5, 'right'],
      s3: [0.5, -2, 'right'],
      r3: [-0.5, -3, 'below'],
      'l01 -> r1': [-3, 1],
      'l02 -> r2': [3, 1],
      'l13 -> r3': [-2, -3],
      'l23 -> r3': [2, -3],
    },
  },
  { side: 'left', extra: {} },
];

/** The figures differ in height, and share one frame. */
function centred({ channels, distributors }: Layout): Layout {
  const heights = [...channels.values()].map(({ y }) => y);
  const middle = (Math.min(...heights) + Math.max(...heights)) / 2;
  const moved = <P extends Point>(points: ReadonlyMap<string, P>) =>
    new Map([...points].map(([id, point]) => [id, { ...point, y: point.y - middle }]));
  return { channels: moved(channels), distributors: moved(distributors) };
}

/** The layouts for a step on its own page. */
export function paperLayoutsOf(index: number): { during: Layout; after: Layout } {
  const [{ layouts }, { side, extra }] = [getStatement(steps[index].id), workspaceSources[index]];
  const distributors = new Map([layouts.left, layouts.right, layouts[side]].flatMap((one) => [...one.distributors]));
  return { during: centred(sketch(extra, { ...layouts[side], distributors })), after: centred(layouts.right) };
}

/** Throws unless the rewrites of each step lead from the left side of its statement to the right. */
function derive() {
  const { left: start, right: goal } = netsOf(getStatement('broadcast-via-multicast').claim);
  const { nets } = replay(start, rewrites);
  let made = 0;
  const starts = steps.map((step) => {
    const { left, right } = netsOf(getStatement(step.id).claim);
    const [from, to] = [nets.at(made), nets.at((made += step.rewrites.length))];
    if (!from || !to || !renamingTo(from, left) || !renamingTo(to, right))
      throw new Error(`The stored rewrites do not prove the statement ${step.id}.`);
    return from;
  });
  return { start, steps, nets, figures: [...starts, goal] };
}

let derivation: ReturnType<typeof derive> | undefined;

/** `nets` are M and the result of each rewrite, and `figures` are M and the result of each step. */
export const getDerivation = () => (derivation ??= derive());

/** Figure 4. A lemma over b₁ to bₙ is pictured with two targets. */
export function pictureOf(lemma: Lemma): Sides<Drawing> {
  const { claim, layouts } = getStatement(lemma, 2);
  return { left: { net: claim.left, layout: layouts.left }, right: { net: claim.right, layout: layouts.right } };
}
