// Joins two terms by the structural laws and idempotency. It gives no verdict: unjoined terms may well be equivalent.
import { FreshNames } from '../language/name.ts';
import type { Sides } from '../net/claim.ts';
import { Chain, type ChainLink } from './chain.ts';
import { normalise } from './normal-form.ts';
import { pairLocals, type NormalForm, type Pairing } from './pairing.ts';
import {
  boundChannelsOf,
  freeChannelsOf,
  processKey,
  subprocessAt,
  subprocessesOfKind,
  type DistributorProcess,
  type Process,
} from './process.ts';
import { regroupAs } from './regroup.ts';

export type Reasoning =
  | { readonly outcome: 'joined'; readonly links: readonly ChainLink[] }
  /** No chain of these laws joins them. Each side lists what the other lacks, and the local channels in that. */
  | { readonly outcome: 'unjoined'; readonly leftOver: Sides<NormalForm> }
  /** There were too many ways to pair the local channels. */
  | { readonly outcome: 'gave up' };

const formOf = (process: Process): NormalForm => ({
  locals: boundChannelsOf(process),
  distributors: subprocessesOfKind(process, 'distributor'),
});

const underRestrictions = (count: number) => 'b'.repeat(count);

/** Gives the restrictions of a normal form the names of their partners, and then the order of `goal`. */
function alignLocals(chain: Chain, partners: Pairing['partners'], goal: readonly string[], names: FreshNames): void {
  const locals = () => boundChannelsOf(chain.at(''));
  locals().forEach((local, i) => {
    const partner = partners.get(local)!;
    const holder = locals().indexOf(partner);
    if (holder === i) return;
    if (holder >= 0) chain.rename(underRestrictions(holder), names.take(partner));
    chain.rename(underRestrictions(i), partner);
  });
  goal.forEach((local, place) => {
    for (let i = locals().indexOf(local); i > place; i--)
      chain.apply('restriction-commutativity', underRestrictions(i - 1));
  });
}

const reversed = (link: ChainLink): ChainLink => ({
  ...link,
  backwards: !link.backwards,
  before: link.after,
  after: link.before,
});

/** Leaves out each link that the next one takes back. */
function withoutDetours(links: readonly ChainLink[]): ChainLink[] {
  const kept: ChainLink[] = [];
  for (const link of links) {
    const { at, after } = link;
    const last = kept.at(-1);
    if (last?.at === at && processKey(subprocessAt(last.before, at)) === processKey(subprocessAt(after, at)))
      kept.pop();
    else kept.push(link);
  }
  return kept;
}

function remainder({ locals }: NormalForm, distributors: readonly DistributorProcess[]): NormalForm {
  const mentioned = new Set(distributors.flatMap(freeChannelsOf));
  return { locals: locals.filter((local) => mentioned.has(local)), distributors };
}

/** For terms without sends. Both are brought to a normal form, and the left one is then rearranged into the right. */
export function joinByLaws(terms: Sides<Process>): Reasoning {
  const [left, right] = [terms.left, terms.right].map((term) => {
    const chain = new Chain(term);
    normalise(chain, new FreshNames([...freeChannelsOf(term), ...boundChannelsOf(term)]));
    return chain;
  });
  const forms = { left: formOf(left.at('')), right: formOf(right.at('')) };
  const { partners, leftOver, gaveUp } = pairLocals(forms);
  if (gaveUp) return { outcome: 'gave up' };
  if (leftOver.left.length + leftOver.right.length > 0)
    return {
      outcome: 'unjoined',
      leftOver: { left: remainder(forms.left, leftOver.left), right: remainder(forms.right, leftOver.right) },
    };

  const { locals } = forms.right;
  const names = new FreshNames([...freeChannelsOf(terms.left), ...forms.left.locals, ...locals]);
  alignLocals(left, partners, locals, names);
  const body = underRestrictions(locals.length);
  regroupAs(left, body, right.at(body));
  return { outcome: 'joined', links: withoutDetours([...left.links, ...right.links.map(reversed).reverse()]) };
}
