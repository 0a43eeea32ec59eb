// Tries ever less gentle ways to change the text, and takes the first whose meaning is exactly right.
import { netsOf, otherSide, sides, type Claim, type Side } from '../net/claim.ts';
import { addedBy, channelAfter, distributorAfter, EditError, editNet, type Edit } from '../net/edit.ts';
import { distributorKey, globalsOf, isLoser, localsOf, makeNet, type Net } from '../net/net.ts';
import { printNet } from '../net/print.ts';
import { readSource } from '../net/read.ts';
import { editClaim, readForEditing } from './edit-claim.ts';
import { traceSide, type TracedSide } from './instance.ts';
import { addDistributor, addGlobals, addLocals } from './placement.ts';
import { changeSide, type SideChange } from './change-side.ts';
import { applyPatches, keptComments, replacement, slice } from './text.ts';

/** Rewriting recurses, so a side that is deeper than this is written out afresh. */
const deepest = 300;

interface Liberties {
  /** Write the primes that tell apart channels of one name. */
  readonly spellOut?: boolean;
  /** Widen the scopes of the edit's local channels. */
  readonly hoist?: boolean;
  readonly unroll?: boolean;
}

const attempts: readonly Liberties[] = [
  {},
  { spellOut: true },
  { spellOut: true, hoist: true },
  { spellOut: true, hoist: true, unroll: true },
];

/** Equal exactly for equal nets. */
export const netKey = ({ channels, distributors }: Net): string =>
  [...channels.map(({ name, local }) => `${name} ${local}`), ...distributors.map(distributorKey)].sort().join('\n');

const touchedIn = (net: Net): string[] => globalsOf(makeNet(net.distributors));

/** The channels that the edit connects anew. */
function joinedBy(edit: Edit): string[] {
  if (edit.kind === 'add target') return [edit.target];
  const distributor = edit.kind === 'replace distributor' ? edit.by : addedBy(edit);
  return distributor ? [distributor.source, ...distributor.targets] : [];
}

/** The part of the edit that changes or deletes text that is there. */
function alteration(edit: Edit, { spellOut, hoist, unroll }: Liberties): SideChange {
  const gone = edit.kind === 'delete channel' || edit.kind === 'set local' ? [edit.name] : [];
  return {
    rename: (channel) =>
      spellOut || channelAfter(channel, edit) !== channel ? channelAfter(channel, edit) : undefined,
    distributors: (before) =>
      edit.kind === 'rename channel' ? before : before.flatMap((d) => distributorAfter(d, edit) ?? []),
    unbind: new Set([...gone, ...(hoist ? joinedBy(edit) : [])]),
    unroll,
  };
}

/** The steps that add what a side still lacks. Each sees the text that the one before it left. */
function completion(
  wanted: Net,
  edit: Edit,
  lossy: readonly string[],
): ((side: TracedSide) => SideChange | undefined)[] {
  const lacking = (names: readonly string[], present: readonly string[]) => {
    const there = new Set(present);
    return names.filter((name) => !there.has(name));
  };
  return [
    (side) => {
      const added = addedBy(edit);
      return added && addDistributor(side, added);
    },
    ({ net, instances }) => {
      const needed = new Set(lacking(globalsOf(wanted), touchedIn(net)));
      const affected = [...joinedBy(edit), ...('name' in edit && edit.kind !== 'rename channel' ? [edit.name] : [])];
      const unmention = new Set(affected.filter((name) => !needed.has(name)));
      return instances.some(({ term }) => term.kind === 'channel') ? { unmention } : undefined;
    },
    (side) => {
      const locals = lacking(localsOf(wanted), localsOf(side.net));
      return locals.length > 0 ? addLocals(side, locals) : undefined;
    },
    (side) => {
      const globals = lacking(globalsOf(wanted), [...globalsOf(side.net), ...lossy]);
      return globals.length > 0 ? addGlobals(side, globals) : undefined;
    },
  ];
}

/** The text after the steps, or nothing if one of them leaves text that cannot be rewritten. */
function runSteps(
  text: string,
  index: number,
  side: Side,
  steps: readonly ((side: TracedSide) => SideChange | undefined)[],
) {
  let current = text;
  let traced: TracedSide | undefined;
  for (const step of steps) {
    if (traced?.text !== current) {
      const reading = readSource(current);
      if (!reading.claims[index]) return undefined;
      traced = traceSide(current, reading, index, side);
      if (traced.instances.some(({ depth }) => depth > deepest)) return undefined;
    }
    const change = step(traced);
    if (change) current = changeSide(traced, change);
  }
  return current;
}

/** The text in which one side is the wanted net, and nothing else has changed. */
function reach(text: string, index: number, side: Side, edit: Edit, wanted: Net): string {
  const { claims, checks } = readForEditing(text, index);
  const { lossy } = claims[index];
  const keysOf = (claim: Claim) => sides.map((s) => netKey(netsOf(claim)[s])).join('\n~\n');
  const expected = claims.map((claim, i) => keysOf(i === index ? { ...claim, [side]: wanted } : claim));
  const isRight = (candidate: string) => {
    const found = readSource(candidate).claims;
    return found.length === expected.length && found.every((claim, i) => keysOf(claim) === expected[i]);
  };
  if (isRight(text)) return text;
  for (const liberties of attempts) {
    const candidate = runSteps(text, index, side, [
      () => alteration(edit, liberties),
      ...completion(wanted, edit, lossy),
    ]);
    if (candidate && isRight(candidate)) return candidate;
  }
  const own = wanted.distributors.filter((d) => !isLoser(d) || !lossy.includes(d.source));
  const term = checks[index][side];
  const afresh = keptComments(slice(text, term)) + printNet({ channels: wanted.channels, distributors: own });
  const candidate = applyPatches(text, [replacement(term, afresh)]);
  if (isRight(candidate)) return candidate;
  throw new EditError(readSource(candidate).diagnostics[0]?.message ?? 'This edit cannot be written as text.');
}

/**
 * Makes an edit of `netsOf(claim)[side]`, the net as it is drawn, in the text. The other side and the other claims
 * keep their nets. Throws an `EditError` if the edit cannot be made.
 */
export function editSource(text: string, index: number, side: Side, edit: Edit): string {
  const claim = readForEditing(text, index).claims[index];
  const nets = netsOf(claim);
  const wanted = editNet(nets[side], edit);
  const losing = new Set(wanted.distributors.filter(isLoser).map(({ source }) => source));
  const locals = new Set(localsOf(wanted));
  const dropped = claim.lossy.find((name) => !losing.has(name) || locals.has(name));
  if (dropped === undefined) return reach(text, index, side, edit, wanted);

  // The loser comes from `up to loss`, which speaks for both sides. Each side gets one of its own instead.
  const ownLoser = { kind: 'set loser', name: dropped, on: true } as const;
  let spilled = editClaim(text, index, { lossy: claim.lossy.filter((name) => name !== dropped) });
  spilled = reach(spilled, index, otherSide(side), ownLoser, nets[otherSide(side)]);
  if (edit.kind !== 'set loser') spilled = reach(spilled, index, side, ownLoser, nets[side]);
  return reach(spilled, index, side, edit, wanted);
}
