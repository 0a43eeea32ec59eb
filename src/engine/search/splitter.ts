import { ascending, type Tokens } from '../net/system.ts';
import { noSpares, plain, type Both, type Challenge, type Part } from './base.ts';
import { isRoot, type Prover } from './prover.ts';
import type { State, States } from './states.ts';

export interface Bounds {
  /** The most tokens on one side of a pair. */
  readonly pair: number;
  /** How many more tokens than the attacker has the defender may hold on the way. */
  readonly slack: number;
  /** The most states that one weak step is followed to. */
  readonly states: number;
}

export interface Split {
  /** What its new pairs are guessed to cost to prove. */
  readonly price: number;
  readonly parts: readonly Part[];
}

/** A part small enough for a pair, and the rest of the state. */
type Cut = readonly [State, State];

/** A state that has room for more places than this gets no spares: each would bring attacks of its own. */
const mostSpares = 24;

const nothing: Split = { price: 0, parts: [] };

const without = (tokens: Tokens, places: Tokens): Tokens => tokens.filter((place) => !places.includes(place));

/** Finds the cheapest way to write two states of one class as a sum of pairs of one class each. */
export function splitter(prover: Prover, states: States, bounds: Bounds) {
  const { budget } = prover;
  const cuts = new Map<State, Cut[]>();
  const rooms = new Map<State, Tokens>();
  // Pairs only ever go from assumed to failed, so what cannot be split now never can.
  const hopeless = new Set<number | string>();

  function cutsOf(state: State): Cut[] {
    if (cuts.has(state)) return cuts.get(state)!;
    const all: Cut[] = [];
    const { tokens } = state;
    (function choose(part: Tokens, skipped: Tokens, from: number): void {
      if (part.length > 0) all.push([states.of(part), states.of([...skipped, ...tokens.slice(from)])]);
      for (let i = from; i < tokens.length && part.length < bounds.pair; i++) {
        if (i === from || tokens[i] !== tokens[i - 1])
          choose([...part, tokens[i]], [...skipped, ...tokens.slice(from, i)], i + 1);
      }
    })([], [], 0);
    cuts.set(state, all);
    return all;
  }

  /** The places that this state can fill, and whose tokens do not change its class. */
  function roomOf(state: State): Tokens {
    if (!rooms.has(state)) {
      const room = prover.livePlaces(state.tokens).filter((place) => !isRoot(place) && states.absorbs(state, place));
      rooms.set(state, room.length > mostSpares ? [] : room.sort(ascending));
    }
    return rooms.get(state)!;
  }

  return ({ standing, idle }: Challenge) => {
    const known = new Map<number | string, Split>();

    function split(mine: State, theirs: State, homeless: Both): Split | undefined {
      const housed = homeless[0].length + homeless[1].length === 0;
      if (mine === theirs && housed) return nothing;
      const pair = mine.id * 2 ** 26 + theirs.id;
      const key = housed ? pair : `${pair} ${homeless[0].join()} ${homeless[1].join()}`;
      if (hopeless.has(key) || known.has(key)) return known.get(key);
      let best: Split | undefined;

      function offer(part: Part | undefined, myRest: State, theirRest: State, stillHomeless: Both): void {
        if (myRest.value !== theirRest.value) return;
        const status = part ? standing(part) : 'assumed';
        if (status === 'failed') return;
        const price = status === 'assumed' ? 0 : priceOf(part!);
        const rest = price < (best?.price ?? Infinity) ? split(myRest, theirRest, stillHomeless) : undefined;
        if (rest && price + rest.price < (best?.price ?? Infinity))
          best = { price: price + rest.price, parts: part ? [part, ...rest.parts] : rest.parts };
      }

      const theirCuts = cutsOf(theirs);
      for (const [a, myRest] of cutsOf(mine)) {
        // Some pair must take the first token, unless it is a spare, so plain pairs are tried in that order only.
        const first = a.tokens[0] === mine.tokens[0];
        if (best?.price === 0) break;
        budget.spend(2 + theirCuts.length);
        for (const [b, theirRest] of theirCuts) {
          if (a.value !== b.value) continue;
          if (first) offer(a === b ? undefined : plain(a.tokens, b.tokens), myRest, theirRest, homeless);
          const spares: Both = [roomOf(a), roomOf(b)];
          if (spares[0].length + spares[1].length === 0) continue;
          budget.spend(12 + spares[0].length + spares[1].length);
          const before = [myRest.tokens, theirRest.tokens, ...homeless];
          const after = before.map((tokens, i) => without(tokens, spares[i & 1]));
          if (after.every((tokens, i) => tokens.length === before[i].length)) continue;
          offer({ markings: [a.tokens, b.tokens], spares }, states.of(after[0]), states.of(after[1]), [
            after[2],
            after[3],
          ]);
        }
      }
      if (best) known.set(key, best);
      else hopeless.add(key);
      return best;
    }

    return (mine: State, theirs: State) => split(mine, theirs, idle);
  };
}

const priceOf = ({ markings: [a, b], spares }: Part): number =>
  (a.length + b.length + (spares === noSpares ? 0 : 1.5)) ** 2;
