import type { Budget } from '../../kernel/budget.ts';
import type { Argued } from '../../kernel/certificate.ts';
import { nameInFilter } from '../../language/constructs.ts';
import { sides, type Claim } from '../../net/claim.ts';
import { globalsOf, type Net } from '../../net/net.ts';
import type { Exposure } from '../../net/system.ts';
import { CaseSearch } from '../cases.ts';
import { sizeOf } from '../slice.ts';
import { append } from '../tokens.ts';

/** The memories of a net, in an order that depends on their names only where they touch the same global channels. */
function memoriesOf(net: Net): string[] {
  const globals = new Set(globalsOf(net));
  const touched = new Map<string, string[]>();
  for (const { source, targets, filter } of net.distributors) {
    const memory = nameInFilter(filter, 'memory');
    if (memory === undefined) continue;
    append(touched, memory, globals.has(source) ? `${source}?` : '');
    for (const target of targets) append(touched, memory, globals.has(target) ? `${target}!` : '');
  }
  const keys = [...touched].map(([memory, marks]) => `${[...new Set(marks)].sort().join('')} ${memory}`);
  return keys.sort().map((key) => key.split(' ')[1]);
}

function* permutations(items: readonly string[]): Generator<string[]> {
  if (items.length === 0) yield [];
  for (const [i, first] of items.entries())
    for (const rest of permutations(items.toSpliced(i, 1))) yield [first, ...rest];
}

/** Only so many memories are tried in every order. */
const mostPermuted = 6;

/** Ways to match the memories of the two nets, and to do without some, the likeliest first. */
function* candidates(claim: Claim): Generator<Exposure> {
  const [left, right] = sides.map((side) => memoriesOf(claim[side]));
  const none = { left: [], right: [] };
  const onRight = new Set(right);
  const shared = new Set(left.filter((memory) => onRight.has(memory)));
  const own = (memories: string[]) => memories.filter((memory) => !shared.has(memory));
  if (shared.size > 0) yield { memories: none, redundant: { left: own(left), right: own(right) } };
  const [side, longer] = left.length > right.length ? ['left', left] : ['right', right];
  const orders = left.length * right.length === 0 || longer.length > mostPermuted ? [longer] : permutations(longer);
  for (const order of orders) yield { memories: { left, right, [side]: order }, redundant: none };
  yield { memories: none, redundant: { left, right } };
}

/**
 * Looks for steps that prove the nets equivalent with their memories exposed, and pauses after each try. It yields
 * whether it has just given up a matching. A difference between the exposed nets says nothing about the real ones.
 */
export function* exposures(claim: Claim, budget: Budget): Generator<boolean, Argued | undefined> {
  budget.spend(sizeOf(claim));
  for (const exposure of candidates(claim)) {
    const { tries } = new CaseSearch(claim, budget, exposure);
    let found = tries.next();
    for (; !found.done; found = tries.next()) yield false;
    if (found.value?.verdict === 'equivalent') return { version: 3, argument: 'exposure', ...exposure, ...found.value };
    yield true;
  }
}
