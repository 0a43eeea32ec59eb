// @ts-nocheck: tests have no annotations, and the type check reaches this file through bench/.
// Bisimilarity by listing every state. It shares no code with the engine, so that each can vouch for the other.

const passes = (filter, satisfied) => !filter?.predicate || satisfied.includes(filter.predicate) !== filter.negated;

/** The moves of one side of a claim, each as what it takes and gives. */
function movesOf(claim, side, satisfied) {
  const globalsOf = (net) => net.channels.filter(({ local }) => !local).map(({ name }) => name);
  const own = new Set(globalsOf(claim[side]));
  const shared = claim.semantics === 'async' ? [...globalsOf(claim.left), ...globalsOf(claim.right)] : [];
  const globals = new Set([...own, ...shared, ...claim.lossy]);
  const nameOf = (channel) => (own.has(channel) ? channel : `local ${channel}`);
  const distributors = [
    ...claim[side].distributors.map(({ source, targets, filter }) => ({
      take: nameOf(source),
      memory: filter?.memory && `memory ${filter.memory}`,
      give: passes(filter, satisfied) ? targets.map(nameOf) : [],
    })),
    ...claim.lossy.map((channel) => ({ take: channel, give: [] })),
  ];
  const inputs =
    claim.semantics === 'async'
      ? [...globals].map((channel) => ({ label: `${channel}?`, give: [channel] }))
      : distributors
          .filter(({ take }) => globals.has(take))
          .map(({ take, give, memory }) => ({ label: `${take}?`, give, memory }));
  return [
    ...distributors.map((distributor) => ({ label: 'tau', ...distributor })),
    ...[...globals].map((channel) => ({ label: `${channel}!`, take: channel, give: [] })),
    ...inputs,
  ];
}

/** Adds the states of one side to `edges`, and returns the first, or nothing if there are too many. */
function explore(moves, edges, { inputs = Infinity, capacity = Infinity, copies = Infinity, states = Infinity }) {
  const channels = [...new Set(moves.flatMap(({ take, give, memory }) => [take, ...give, memory]).filter(Boolean))];
  const has = (channel, give) =>
    moves.some((move) => move.label === 'tau' && !move.memory && move.take === channel && `${move.give}` === `${give}`);
  const room = channels.map((one) => (has(one, []) && has(one, [one, one]) ? Math.min(copies, capacity) : capacity));
  const indexed = moves.map(({ label, take, give, memory }) => ({
    label,
    memory: channels.indexOf(memory),
    take: take ? channels.indexOf(take) : channels.length,
    give: give.map((channel) => channels.indexOf(channel)),
  }));
  // The inputs that are left count as one more channel.
  const found = [[...channels.map(() => 0), inputs]];
  const first = edges.length;
  const numbers = new Map([[found[0].join(), first]]);
  for (const state of found) {
    if (found.length > states) return undefined;
    const out: [string, number][] = [];
    for (const { label, take, give, memory } of indexed) {
      if (state[take] === 0) continue;
      const next = state.with(take, state[take] - 1);
      if (memory >= 0) next[memory] = 1;
      if (!state[memory] && give.some((channel) => ++next[channel] > room[channel])) continue;
      const key = next.join();
      if (!numbers.has(key)) numbers.set(key, first + found.push(next) - 1);
      out.push([label, numbers.get(key)]);
    }
    edges.push(out);
  }
  return first;
}

/** Refines one block until it is stable. Sets of blocks are bit masks. */
function blocksOf(edges, weak) {
  const by = (label) => edges.map((out) => out.filter((edge) => edge[0] === label).map((edge) => edge[1]));
  const steps = [...new Set(edges.flat().map(([label]) => label))].filter((label) => !weak || label !== 'tau').map(by);
  const before = edges.map(() => []);
  if (weak) by('tau').forEach((heads, state) => heads.forEach((head) => before[head].push(state)));

  function closeSilently(sets) {
    const pending = new Set<number>(sets.keys());
    for (const state of pending) {
      pending.delete(state);
      for (const earlier of before[state]) {
        const grown = sets[earlier] | sets[state];
        if (grown !== sets[earlier]) pending.add(earlier);
        sets[earlier] = grown;
      }
    }
    return sets;
  }

  for (let blocks = edges.map(() => 0), count = 1; ;) {
    const silently = closeSilently(blocks.map((block) => 1n << BigInt(block)));
    const visibly = steps.map((heads) =>
      closeSilently(heads.map((to) => to.reduce((set, i) => set | silently[i], 0n))),
    );
    const numbers = new Map();
    blocks = blocks.map((block, state) => {
      const key = [block, ...[silently, ...visibly].map((sets) => sets[state].toString(32))].join();
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key);
    });
    if (numbers.size === count) return blocks;
    count = numbers.size;
  }
}

/**
 * Plays the game for one kind of packet, within `bounds`, or returns nothing if a net has more than `bounds.states`.
 * Without a memory, a bound on `inputs` alone is exact: nets that agree after one input agree after any number, since packets never meet.
 * A `capacity` for each channel is not exact. A bound on the `copies` in duplosers is, for weak bisimilarity, if no
 * distributor has more targets than that.
 */
export function playExplicitly(claim, satisfied, bounds) {
  const edges = [];
  const left = explore(movesOf(claim, 'left', satisfied), edges, bounds);
  const right = left === undefined ? undefined : explore(movesOf(claim, 'right', satisfied), edges, bounds);
  if (right === undefined) return undefined;
  const blocks = blocksOf(edges, claim.relation === 'weak');
  return { verdict: blocks[left] === blocks[right] ? 'equivalent' : 'different', states: edges.length };
}
