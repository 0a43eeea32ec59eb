import type { Budget } from '../kernel/budget.ts';
import type { Argued } from '../kernel/certificate.ts';
import { nameInFilter, printFilter } from '../language/constructs.ts';
import { playableNets, sides, type Claim, type Side, type Sides } from '../net/claim.ts';
import { areSameNets, type Renaming } from '../net/matching.ts';
import { localsOf, type Net } from '../net/net.ts';
import { refine } from './blocks.ts';
import { sizeOf } from './slice.ts';

type Names = Record<'locals' | 'memories', string[]>;

const namesOf = (net: Net): Names => ({
  locals: localsOf(net),
  memories: [...new Set(net.distributors.flatMap(({ filter }) => nameInFilter(filter, 'memory') ?? []))],
});

const matched = (left: Names, right: Names): Renaming => ({
  memories: { left: left.memories, right: right.memories },
  locals: { left: left.locals, right: right.locals },
});

/** Evidence that the nets are the same but for the names of local channels and memories. */
export function findRenaming(claim: Claim, budget: Budget): Argued | undefined {
  if (Math.abs(claim.left.distributors.length - claim.right.distributors.length) > claim.lossy.length) return undefined;
  budget.spend(sizeOf(claim) >> 2);
  const nets = playableNets(claim);
  if (nets.left.distributors.length !== nets.right.distributors.length) return undefined;
  const none = { locals: [], memories: [] };
  const guesses = [
    () => matched(none, none),
    () => matched(namesOf(nets.left), namesOf(nets.right)),
    () => matchByShape(nets, budget),
  ];
  for (const guess of guesses) {
    const renaming = guess();
    if (areSameNets(claim, renaming)) return { version: 3, argument: 'renaming', verdict: 'equivalent', ...renaming };
  }
  return undefined;
}

/** A distributor, or a name that may change. */
interface Vertex {
  readonly side: Side;
  /** What no renaming changes. */
  readonly label: string;
  readonly edges: { readonly role: string; readonly to: number }[];
}

/** Matches the names that stand alike among their neighbours. Where several do, it takes the first, and never goes back. */
function matchByShape(nets: Sides<Net>, budget: Budget): Renaming {
  const vertices: Vertex[] = [];
  const names: string[] = [];
  for (const side of sides) {
    const written = namesOf(nets[side]);
    const [locals, memories] = (['locals', 'memories'] as const).map(
      (label) =>
        new Map(
          written[label].map((name) => [
            (names[vertices.length] = name),
            vertices.push({ side, label, edges: [] }) - 1,
          ]),
        ),
    );
    for (const { source, targets, filter } of nets[side].distributors) {
      budget.spend(20 + 10 * targets.length);
      const memory = nameInFilter(filter, 'memory');
      const globals = (channels: readonly string[]) => channels.filter((name) => !locals.has(name)).sort();
      const label = `${globals([source])} ${memory ? '' : printFilter(filter)} ${globals(targets)}`;
      const own = vertices.push({ side, label, edges: [] }) - 1;
      const join = (role: string, to: number | undefined) =>
        to !== undefined && vertices[own].edges.push({ role, to }) && vertices[to].edges.push({ role, to: own });
      join('from', locals.get(source));
      if (memory) join('once', memories.get(memory));
      for (const target of targets) join('to', locals.get(target));
    }
  }

  const blockOf = vertices.map(() => 0);
  function signatureOf(vertex: number): string {
    const { label, edges } = vertices[vertex];
    budget.spend(8 + 4 * edges.length);
    return `${label} ${edges.map(({ role, to }) => role + blockOf[to]).sort()}`;
  }
  const open = [...vertices.keys()].filter((vertex) => vertex in names && vertices[vertex].side === 'left');
  const found: Sides<Names> = { left: { locals: [], memories: [] }, right: { locals: [], memories: [] } };
  function singleOut(blocks: readonly ReadonlySet<number>[]): number[] {
    for (let left = open.pop(); left !== undefined; left = open.pop()) {
      const block = blocks[blockOf[left]];
      budget.spend(block.size);
      const right = [...block].find((vertex) => vertices[vertex].side === 'right');
      if (right === undefined) continue;
      for (const vertex of [left, right])
        found[vertices[vertex].side][vertices[vertex].label as keyof Names].push(names[vertex]);
      if (block.size > 2) return [left, right];
    }
    return [];
  }
  const usersOf = (vertex: number) => vertices[vertex].edges.map(({ to }) => to);
  refine({ places: [...vertices.keys()], blockOf, signatureOf, usersOf, singleOut }, budget);
  return matched(found.left, found.right);
}
