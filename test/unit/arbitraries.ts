import * as fc from 'fast-check';
import { hasMemory, type Claim } from '../../src/engine/net/claim.ts';
import { distributorKey, duplicator, loser, makeNet, type Distributor, type Net } from '../../src/engine/net/net.ts';

export interface NetShape {
  globals?: readonly string[];
  locals?: readonly string[];
  /** Filters are drawn only if there are predicates or memories. */
  predicates?: readonly string[];
  memories?: readonly string[];
  maxDistributors?: number;
  maxTargets?: number;
  /** Whether there may be channels that no distributor touches. */
  isolated?: boolean;
}

/** Legal names that trip up careless code: keywords, members of Object, primes, other scripts, XML and TeX. */
export const awkwardShape: NetShape = {
  globals: ['a', 'constructor', 'new', 'in', 'channel', 'up', 'l1_10', "x'", 'νερό', '水', 'a_'],
  locals: ['x', 'for', 'to', 'loss', 'toString', 'l11_0', 'é', 'ν', 'my_link'],
  predicates: ['p', 'not', 'Valid'],
  memories: ['m', 'once', 'not', 'p', 'toString'],
  isolated: true,
};

export function arbitraryDistributor(names: readonly string[], shape: NetShape = {}): fc.Arbitrary<Distributor> {
  const { predicates = [], memories = [], maxTargets = 3 } = shape;
  const name = fc.constantFrom(...names);
  const plain = fc
    .tuple(name, fc.array(name, { minLength: 1, maxLength: maxTargets }))
    .map(([source, targets]) => ({ source, targets }));
  const unfiltered = fc.oneof({ arbitrary: plain, weight: 4 }, name.map(loser), name.map(duplicator));
  const filtered = (filter) =>
    fc.tuple(unfiltered, filter).map(([distributor, filter]) => ({ ...distributor, filter }));
  const byPredicate = () =>
    fc.record({ predicate: fc.constantFrom(...predicates), negated: fc.boolean() }, { noNullPrototype: true });
  const byMemory = () => fc.constantFrom(...memories).map((memory) => ({ memory }));
  if (predicates.length + memories.length === 0) return unfiltered;
  return fc.oneof(
    { arbitrary: unfiltered, weight: 3 },
    ...(predicates.length > 0 ? [filtered(byPredicate())] : []),
    ...(memories.length > 0 ? [{ arbitrary: filtered(byMemory()), weight: 3 }] : []),
  );
}

export function arbitraryNet(shape: NetShape = {}): fc.Arbitrary<Net> {
  const { globals = ['a', 'b', 'c'], locals = ['x', 'y'], maxDistributors = 6, isolated = false } = shape;
  const names = [...globals, ...locals];
  const distributors = fc.array(arbitraryDistributor(names, shape), { maxLength: maxDistributors });
  return fc.tuple(distributors, fc.subarray(names, { maxLength: isolated ? 2 : 0 })).map(([chosen, extra]) => {
    const present = [...chosen.flatMap((d) => [d.source, ...d.targets]), ...extra];
    return makeNet(
      chosen,
      present.filter((name) => locals.includes(name)),
      present.filter((name) => !locals.includes(name)),
    );
  });
}

/** Half of the claims compare a net with a near copy, since two unrelated nets are hardly ever equivalent. */
export function arbitraryClaim(shape: NetShape = {}): fc.Arbitrary<Claim> {
  const { globals = ['a', 'b', 'c'] } = shape;
  const net = arbitraryNet(shape);
  const nearCopies = fc.tuple(net, net).map(([left, other]) => {
    const channels = [...left.channels, ...other.channels];
    const distributors = [...left.distributors, ...other.distributors.slice(0, 1)];
    const present = new Set(makeNet(distributors).channels.map(({ name }) => name));
    const locals = channels.filter(({ name, local }) => local && present.has(name)).map(({ name }) => name);
    return [left, makeNet(distributors, locals)];
  });
  return fc
    .tuple(
      fc.oneof(fc.tuple(net, net), nearCopies),
      fc.constantFrom('weak', 'weak', 'strong'),
      fc.constantFrom('sync', 'async'),
      fc.oneof(fc.constant([]), fc.subarray([...globals])),
    )
    .map(([[left, right], relation, semantics, lossy]) => ({ left, right, relation, semantics, lossy }));
}

/** Most have a memory on every input, and some duplosers, so that many have few states. */
export const arbitraryMemoryClaim: fc.Arbitrary<Claim> = fc
  .tuple(
    fc.oneof(
      ...[[], [], ['p']].map((predicates) => arbitraryClaim({ predicates, memories: ['m', 'k'], maxTargets: 2 })),
    ),
    fc.subarray(['b', 'x', 'y']),
    fc.nat(3),
  )
  .map(([claim, duplosers, open]) => {
    const tamed = ({ channels, distributors }: Net) => {
      const [locals, globals] = [true, false].map((wanted) =>
        channels.filter(({ local }) => local === wanted).map(({ name }) => name),
      );
      const isOpen = (d) => open > 0 && !d.filter && globals.includes(d.source) && d.targets.length > 0;
      const marked = duplosers.filter((name) => channels.some((channel) => channel.name === name));
      const guarded = distributors.map((d) => (isOpen(d) ? { ...d, filter: { memory: d.source } } : d));
      return makeNet([...guarded, ...marked.map(loser), ...marked.map(duplicator)], locals, globals);
    };
    return { ...claim, left: tamed(claim.left), right: tamed(claim.right) };
  })
  .filter(hasMemory);

/** For `toEqual`: the same value for nets that differ only in order. */
export const sortedNet = ({ channels, distributors }: Net) => ({
  channels: channels.map(({ name, local }) => (local ? `new ${name}` : name)).sort(),
  distributors: distributors.map(distributorKey).sort(),
});

export const sortedClaim = (claim: Claim) => ({
  ...claim,
  left: sortedNet(claim.left),
  right: sortedNet(claim.right),
  lossy: claim.lossy.toSorted(),
});

const typedName = fc.constantFrom('a', 'b', 'c', 'x', "x'", 'i', 'l_01');
const typedNames = (minLength) => fc.array(typedName, { minLength, maxLength: 3 }).map((chosen) => chosen.join(', '));
const bar = fc.constantFrom(' | ', ' | ', '\n  | ', ' ‖\n  ', ' # note\n  | ');

/** The text of a process, which may use the definitions named. */
export const arbitraryProcess = (uses: string[]) =>
  fc.letrec<Record<string, string>>((tie) => ({
    process: fc
      .tuple(tie('part'), fc.array(fc.tuple(bar, tie('part')), { maxLength: 3 }))
      .map(([first, rest]) => first + rest.flat().join('')),
    part: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(typedName, fc.constantFrom('->', '<->', '{p}->', '{once m}->', '→'), typedName)
        .map((parts) => parts.join(' ')),
      fc.tuple(typedName, typedNames(0)).map(([source, targets]) => `${source} => [${targets}]`),
      fc.tuple(fc.constantFrom('?', '+', '*', '¤*', 'channel '), typedName).map((parts) => parts.join('')),
      fc.constantFrom('0', ...uses, ...uses),
      tie('process').map((body) => `(${body})`),
      fc.tuple(typedNames(1), tie('part')).map(([locals, body]) => `new ${locals}. ${body}`),
      fc
        .tuple(typedName, typedNames(0), tie('part'))
        .map(([variable, values, body]) => `for ${variable} in [${values}]. ${body}`),
    ),
  })).process;

/** Texts with shared definitions, products, clashing names, comments and two claims. */
export const arbitrarySource = fc
  .tuple(
    arbitraryProcess([]),
    arbitraryProcess(['A']),
    fc.array(fc.oneof(arbitraryProcess(['A', 'B']), fc.constantFrom('A', 'B')), { minLength: 3, maxLength: 3 }),
    fc.option(typedNames(1), { freq: 2 }),
  )
  .map(
    ([a, b, [left, right, other], lossy]) =>
      `# note\nA = ${a} # note\ncheck ${left} ~~ ${right}${lossy ? ` up to loss in ${lossy}` : ''}\nB = ${b}\ncheck ${other} ~ 0`,
  );
