import type { Run } from '../kernel/certificate.ts';
import type { Homomorphism } from '../kernel/monoid.ts';
import type { Fact } from '../kernel/theory.ts';
import { silent, type Tokens } from '../net/system.ts';
import type { Prover } from './prover.ts';
import { append, replace, valueOf } from './tokens.ts';

export interface State {
  readonly id: number;
  readonly tokens: Tokens;
  /** Its class. States of different classes are not bisimilar. */
  readonly value: number;
}

interface Edge {
  readonly fact: number;
  readonly action: number;
  readonly head: State;
}

/** A state that a weak step reaches, with the way there. */
export interface Arrival {
  readonly state: State;
  readonly seen: boolean;
  readonly via?: { readonly fact: number; readonly from: Arrival };
}

export function runTo(arrival: Arrival): Run {
  const run: number[] = [];
  for (let at = arrival; at.via; at = at.via.from) run.push(at.via.fact);
  return run.reverse();
}

/**
 * The small states of a system, as the defender may move among them: by rules, and by proved equations.
 * Its bounds only limit which replies are found. Each reply that is found is a real one.
 */
export class States {
  private readonly prover: Prover;
  private readonly classes: Homomorphism;
  private readonly known = new Map<string, State>();
  private readonly edges: (readonly Edge[] | undefined)[] = [];
  private readonly factsFrom = new Map<number, (Fact & { id: number })[]>();

  constructor(prover: Prover, classes: Homomorphism, equations: readonly number[]) {
    this.prover = prover;
    this.classes = classes;
    const { theory } = prover;
    for (const { id, source, action, targets } of prover.liveRules())
      append(this.factsFrom, source, { id, from: [source], action, to: targets });
    for (const id of equations.flatMap((first) => [first, first + 1])) {
      const [from, to] = [theory.normal(theory.facts[id].from), theory.normal(theory.facts[id].to)];
      append(this.factsFrom, from[0], { id, from, action: silent, to });
    }
  }

  of(tokens: Tokens): State {
    this.prover.budget.spend(6 + tokens.length);
    const key = tokens.join();
    let state = this.known.get(key);
    if (!state) this.known.set(key, (state = { id: this.known.size, tokens, value: valueOf(this.classes, tokens) }));
    return state;
  }

  /** Whether one more token in this place leaves the state in its class. */
  absorbs({ value }: State, place: number): boolean {
    return this.classes.times(value, this.classes.ofPlace[place]) === value;
  }

  /** Where a weak step can lead, the states with fewest tokens first, passing none with more than `most`. */
  *reach(start: State, action: number, most: number): Generator<Arrival> {
    const queues: Arrival[][] = Array.from({ length: Math.max(most, start.tokens.length) + 1 }, () => []);
    const heads = queues.map(() => 0);
    const visited = new Set<number>();
    function visit(state: State, seen: boolean, via?: Arrival['via']): void {
      const key = 2 * state.id + Number(seen);
      if (visited.has(key) || state.tokens.length >= queues.length) return;
      visited.add(key);
      queues[state.tokens.length].push({ state, seen, via });
    }
    visit(start, action === silent);
    for (;;) {
      const size = queues.findIndex((queue, i) => heads[i] < queue.length);
      if (size < 0) return;
      const from = queues[size][heads[size]++];
      if (from.seen) yield from;
      const edges = this.edgesFrom(from.state);
      this.prover.budget.spend(4 + edges.length);
      for (const edge of edges) {
        if (edge.action === silent) visit(edge.head, from.seen, { fact: edge.fact, from });
        else if (edge.action === action && !from.seen) visit(edge.head, true, { fact: edge.fact, from });
      }
    }
  }

  private edgesFrom({ id, tokens }: State): readonly Edge[] {
    return (this.edges[id] ??= [...new Set(tokens)].flatMap((place) =>
      (this.factsFrom.get(place) ?? []).flatMap((fact) => {
        this.prover.budget.spend(2);
        const next = replace(tokens, fact.from, fact.to);
        return next ? { fact: fact.id, action: fact.action, head: this.of(next) } : [];
      }),
    ));
  }
}
