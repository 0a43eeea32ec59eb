// Reads the statements, so it runs at build time only. Islands get the results as props.
import type { Drawing } from '../../engine/layout/carry.ts';
import { computerLayout } from '../../engine/layout/computers.ts';
import { netsOf, type Side, type Sides } from '../../engine/net/claim.ts';
import type { Layout, Point } from '../../engine/net/layout.ts';
import { makeNet } from '../../engine/net/net.ts';
import type { Lemma } from '../../engine/rewriting/lemma.ts';
import { renamingTo } from '../../engine/rewriting/renaming.ts';
import { replay } from '../../engine/rewriting/rewrite.ts';
import { getStatement } from '../../loaders/claims/claims.ts';
import { layoutOf } from '../../loaders/claims/layout.ts';
import type { WrittenLayout } from '../../loaders/claims/schema.ts';
import { rewrites, steps } from '../../content/data/paper-proof.ts';
import type { Derivation } from '../../components/widgets/proof/derivation.ts';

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

export const layoutFrom = (layout: WrittenLayout): Layout => layoutOf(layout, makeNet([]));

/** Later layouts win. */
const overlaid = (...layouts: Layout[]): Layout => ({
  channels: new Map(layouts.flatMap(({ channels }) => [...channels])),
  distributors: new Map(layouts.flatMap(({ distributors }) => [...distributors])),
});

/** The figures differ in height, and share one frame. */
function centred({ channels, distributors }: Layout): Layout {
  const heights = [...channels.values()].map(({ y }) => y);
  const middle = (Math.min(...heights) + Math.max(...heights)) / 2;
  const moved = <P extends Point>(points: ReadonlyMap<string, P>) =>
    new Map([...points].map(([id, point]) => [id, { ...point, y: point.y - middle }]));
  return { channels: moved(channels), distributors: moved(distributors) };
}

/** Throws unless the moves of each step lead from the left side of its statement to the right. */
function derive(): Derivation {
  const statements = steps.map(({ id }) => getStatement(id));
  const { left: start, right: goal } = netsOf(getStatement('broadcast-via-multicast').claim);
  const { nets } = replay(start, rewrites);
  let made = 0;
  for (const [index, { id, claim }] of statements.entries()) {
    const { left, right } = netsOf(claim);
    const [from, to] = [nets.at(made), nets.at((made += steps[index].moves.length))];
    if (!from || !to || !renamingTo(from, left) || !renamingTo(to, right))
      throw new Error(`The stored moves do not prove the statement ${id}.`);
  }
  const workspaces = statements.map(({ layouts }, index) => {
    const { side, extra } = workspaceSources[index];
    const { distributors } = overlaid(layouts.left, layouts.right, layouts[side]);
    return centred(overlaid({ channels: layouts[side].channels, distributors }, layoutFrom(extra)));
  });
  const figures = [statements[0].layouts.left, ...statements.map(({ layouts }) => layouts.right)].map(centred);
  return { start, goal, steps, figures, workspaces };
}

let derivation: Derivation | undefined;

export const getDerivation = (): Derivation => (derivation ??= derive());

/** The derivation as pictures: M and the figure that each step arrives at, and each move's net before and after. */
export function getProofDrawings() {
  const { start, goal } = getDerivation();
  const layout = computerLayout;
  const { nets } = replay(start, rewrites);
  const moves = steps
    .flatMap(({ moves }, step) => moves.map(({ rewrite }) => ({ step, rewrite })))
    .map(({ step, rewrite }, made) => {
      return { step, rewrite, before: { net: nets[made], layout }, after: { net: nets[made + 1], layout } };
    });
  const starts = steps.map((_, index) => moves.find(({ step }) => step === index)!.before.net);
  return { figures: [...starts, goal].map((net) => ({ net, layout })), moves };
}

/** Figure 4. A lemma over b₁ to bₙ is pictured with two targets. */
export function pictureOf(lemma: Lemma): Sides<Drawing> {
  const { claim, layouts } = getStatement(lemma, 2);
  return { left: { net: claim.left, layout: layouts.left }, right: { net: claim.right, layout: layouts.right } };
}
