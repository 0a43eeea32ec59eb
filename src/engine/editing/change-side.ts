// Changes the text of one side. Where only some users of a text are to change, they get a copy of their own.
import { FreshNames } from '../language/name.ts';
import { mentionsOf, type Name, type TermOf } from '../language/term.ts';
import type { Distributor } from '../net/net.ts';
import type { Instance, TracedSide } from './instance.ts';
import { distributorsOf, respellLeaf, rewriteLeaf, type Leaf } from './leaf.ts';
import {
  applyPatches,
  insertion,
  keptComments,
  lineBreakOf,
  replacement,
  rewriteList,
  slice,
  spanOf,
  type Patch,
} from './text.ts';

/** Channels go by their names in the net. Whatever a change leaves out stays as it is. */
export interface SideChange {
  /** The name to write for a channel. */
  readonly rename?: (channel: string) => string | undefined;
  /** What becomes of the distributors of a term. Those that stay must be the very same objects. */
  readonly distributors?: (before: readonly Distributor[], instance: Instance) => readonly Distributor[];
  /** Channels to take out of `new`. */
  readonly unbind?: ReadonlySet<string>;
  /** Channels to take out of `channel`. */
  readonly unmention?: ReadonlySet<string>;
  /** A restriction to put around an instance, or to add to it if it is one. */
  readonly bind?: { readonly at: Instance; readonly channels: readonly string[] };
  /** Text that starts with `|`, to put after an instance. */
  readonly insert?: { readonly after: Instance; readonly text: string };
  /** Whether to write every product out. */
  readonly unroll?: boolean;
}

/** The text of a process. It is loose if it has a `|` outside all brackets. */
interface Piece {
  readonly text: string;
  readonly loose: boolean;
}

/** How to write the variable of each product around: as its value where the product is written out, else as it is. */
type Variables = ReadonlyMap<string, string | undefined>;

const tight = (text: string): Piece => ({ text, loose: false });
const bracketed = ({ text, loose }: Piece): string => (loose ? `(${text})` : text);

function sideBySide(pieces: readonly Piece[]): Piece | undefined {
  return pieces.length > 1 ? { text: pieces.map(({ text }) => text).join(' | '), loose: true } : pieces[0];
}

/** The text that most of the pieces have. On a tie, the favourite wins. */
function commonest(pieces: readonly (Piece | undefined)[], favourite: string): Piece | undefined {
  const votes = new Map([[favourite, 0.5]]);
  let best: Piece | undefined;
  for (const piece of pieces.filter((piece) => !!piece)) {
    votes.set(piece.text, (votes.get(piece.text) ?? 0) + 1);
    if (!best || (votes.get(piece.text) ?? 0) > (votes.get(best.text) ?? 0)) best = piece;
  }
  return best;
}

/** The whole text after the change. It may capture names, so the caller must check what it means. */
export function changeSide({ text, reading, instances }: TracedSide, change: SideChange): string {
  const patches: Patch[] = [];
  const processNames = new FreshNames(reading.definitions.keys());
  const copies = new Map<string, string>();

  function spell(name: Name, channel: string, variables: Variables): string {
    if (variables.has(name.text)) return variables.get(name.text) ?? slice(text, name);
    const wanted = change.rename?.(channel) ?? name.text;
    return wanted === name.text ? slice(text, name) : wanted;
  }

  function leaf(instance: Instance, term: Leaf, spellings: readonly string[]): Piece | undefined {
    const before = distributorsOf(term, instance.mentioned);
    const after = change.distributors?.(before, instance) ?? before;
    if (after.length === before.length && after.every((d, i) => d === before[i]))
      return tight(respellLeaf(text, term, spellings));
    const written = new Map(instance.mentioned.map((channel, i) => [channel, spellings[i]]));
    const write = (channel: string) => written.get(channel) ?? channel;
    const wanted = after.map((d) => ({ ...d, source: write(d.source), targets: d.targets.map(write) }));
    return sideBySide(rewriteLeaf(text, term, spellings, wanted).map(tight));
  }

  function use(
    { children: [child], parent, inProduct }: Instance,
    term: TermOf<'use'>,
    variables: Variables,
  ): Piece | undefined {
    const body = rewrite(child, variables);
    const bodyText = body?.text ?? '0';
    if (!child.shared) patches.push(replacement(child.term, bodyText));
    if (!child.shared || bodyText === slice(text, child.term)) return tight(slice(text, term));
    if (!body || inProduct || (parent && /^.{0,60}$/.test(bodyText))) return body;
    let name = copies.get(bodyText);
    if (!name) {
      copies.set(bodyText, (name = processNames.take(term.name.text)));
      const lineEnd = child.term.end + (/^[ \t]*(?:#|\/\/).*/.exec(text.slice(child.term.end))?.[0].length ?? 0);
      patches.push(insertion(lineEnd, `${lineBreakOf(text)}${name} = ${bodyText}`));
    }
    return tight(name);
  }

  function restriction(instance: Instance, term: TermOf<'new'>, variables: Variables): Piece | undefined {
    const inner = new Map(variables);
    for (const name of term.names) inner.delete(name.text);
    const [child] = instance.children;
    const body = rewrite(child, inner);
    const names = term.names.map((name, i) =>
      change.unbind?.has(instance.bound[i]) ? undefined : spell(name, instance.bound[i], inner),
    );
    if (!names.some(Boolean)) {
      const bare = child.term.kind === 'group' && body && /^\((\S(?:[^]*\S)?)\)$/.exec(body.text)?.[1];
      const comments = keptComments(text.slice(term.start, child.term.start));
      return body && { text: comments + (bare || body.text), loose: body.loose || Boolean(bare) };
    }
    const added = change.bind?.at === instance ? change.bind.channels : [];
    const list = replacement(spanOf(term.names), [rewriteList(text, term.names, names), ...added].join(', '));
    return tight(applyPatches(text, [list, replacement(child.term, body ? bracketed(body) : '0')], term));
  }

  function product({ children }: Instance, term: TermOf<'for'>, values: readonly string[], variables: Variables) {
    if (children.length === 0) return tight(slice(text, term));
    const bodyWith = (i: number, value?: string) =>
      rewrite(children[i], new Map(variables).set(term.variable.text, value));
    const bodies = change.unroll ? [] : values.map((_, i) => bodyWith(i));
    const usual = commonest(bodies, slice(text, term.body));
    const stays = (i: number) => usual !== undefined && bodies[i]?.text === usual.text;
    const apart = values.flatMap((value, i) => (stays(i) ? [] : (bodyWith(i, value) ?? [])));
    if (!usual) return sideBySide(apart);
    const kept = values.map((value, i) => (stays(i) ? value : undefined));
    const list = replacement(spanOf(term.values), rewriteList(text, term.values, kept));
    return sideBySide([tight(applyPatches(text, [list, replacement(term.body, bracketed(usual))], term)), ...apart]);
  }

  function itself(instance: Instance, variables: Variables): Piece | undefined {
    const { term, children, mentioned } = instance;
    const spellings = mentionsOf(term).map((name, i) => spell(name, mentioned[i], variables));
    switch (term.kind) {
      case 'stop':
        return change.insert?.after === instance ? undefined : tight(slice(text, term));
      case 'mark':
      case 'arrow':
        return leaf(instance, term, spellings);
      case 'use':
        return use(instance, term, variables);
      case 'new':
        return restriction(instance, term, variables);
      case 'for':
        return product(instance, term, spellings, variables);
      case 'channel': {
        const kept = spellings.map((name, i) => (change.unmention?.has(mentioned[i]) ? undefined : name));
        if (!kept.some(Boolean)) return undefined;
        return tight(applyPatches(text, [replacement(spanOf(term.names), rewriteList(text, term.names, kept))], term));
      }
      case 'group': {
        const body = rewrite(children[0], variables);
        return body && tight(applyPatches(text, [replacement(term.body, body.text)], term));
      }
      case 'parallel': {
        const parts = children.map((child) => rewrite(child, variables));
        const kept = parts.filter((part) => !!part);
        if (kept.length === 0) return undefined;
        const texts = parts.map((part) => part?.text);
        return { text: rewriteList(text, term.parts, texts), loose: kept.length > 1 || kept[0].loose };
      }
    }
  }

  /** Nothing, if the instance is deleted. */
  function rewrite(instance: Instance, variables: Variables): Piece | undefined {
    const { insert, bind } = change;
    let piece = itself(instance, variables);
    const comments = piece ? '' : keptComments(slice(text, instance.term));
    if (comments) piece = tight(`${comments}0`);
    if (insert?.after === instance)
      piece = { text: piece ? piece.text + insert.text : insert.text.replace(/^\s*\S+\s*/, ''), loose: true };
    if (bind?.at === instance && instance.term.kind !== 'new')
      piece = tight(`new ${bind.channels.join(', ')}. ${piece ? bracketed(piece) : '0'}`);
    return piece;
  }

  const [root] = instances;
  const side = replacement(root.term, rewrite(root, new Map())?.text ?? '0');
  return applyPatches(text, [...patches, side]);
}
