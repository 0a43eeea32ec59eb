// The transition rules of the Þ-calculus, for values that are plain data. They work on terms and know nothing of nets.
import {
  beside,
  inParallel,
  restricted,
  stopProcess,
  type DistributorProcess,
  type PacketValue,
  type Process,
  type ProcessPath,
} from './process.ts';

export type TransitionRule = 'send' | 'receive' | 'communicate' | 'parallel' | 'restrict';

export type TransitionLabel =
  | { readonly kind: 'tau' }
  | { readonly kind: 'input' | 'output'; readonly channel: string; readonly value: PacketValue };

/** A transition, with the rule that gives it and the transitions which that rule asks for. */
export interface Inference {
  readonly rule: TransitionRule;
  readonly premises: readonly Inference[];
  readonly before: Process;
  readonly label: TransitionLabel;
  readonly after: Process;
}

/** Who hands a value to whom. The party without a path is the world outside. */
export interface Handover {
  readonly send?: ProcessPath;
  readonly receiver?: ProcessPath;
  readonly value: PacketValue;
}

/** The paper's equation (1): what a distributor becomes once it has received a value. */
function continuationOf(distributor: DistributorProcess, value: PacketValue): Process {
  const { targets, filter } = distributor;
  const passes = !filter || value.satisfies.includes(filter.predicate) !== filter.negated;
  const sends = (passes ? targets : []).map((channel): Process => ({ kind: 'send', channel, value }));
  return inParallel([...sends, distributor]);
}

/** The transition in which these parties take part, if the rules give one. */
export function infer(before: Process, handover: Handover): Inference | undefined {
  const { send, receiver, value } = handover;
  const by = (rule: TransitionRule, premises: Inference[], label: TransitionLabel, after: Process): Inference => ({
    rule,
    premises,
    before,
    label,
    after,
  });
  const holds = (turn: string) => send?.[0] === turn || receiver?.[0] === turn;
  const inside = (turn: string, part: Process) => {
    const rest = (path?: ProcessPath) => (path?.[0] === turn ? path.slice(1) : undefined);
    return infer(part, { send: rest(send), receiver: rest(receiver), value });
  };

  switch (before.kind) {
    case 'stop':
    case 'placeholder':
      return undefined;
    case 'send':
      if (send !== '' || receiver !== undefined) return undefined;
      return by('send', [], { kind: 'output', channel: before.channel, value: before.value }, stopProcess);
    case 'distributor':
      if (receiver !== '' || send !== undefined) return undefined;
      return by('receive', [], { kind: 'input', channel: before.source, value }, continuationOf(before, value));
    case 'new': {
      const premise = inside('b', before.body);
      if (!premise || (premise.label.kind !== 'tau' && premise.label.channel === before.channel)) return undefined;
      return by('restrict', [premise], premise.label, restricted(before.channel, premise.after));
    }
    case 'parallel': {
      const left = holds('l') ? inside('l', before.left) : undefined;
      const right = holds('r') ? inside('r', before.right) : undefined;
      const after = beside(left?.after ?? before.left, right?.after ?? before.right);
      if (holds('l') && holds('r'))
        return left && right && areComplementary(left.label, right.label)
          ? by('communicate', [left, right], { kind: 'tau' }, after)
          : undefined;
      const premise = left ?? right;
      return premise && by('parallel', [premise], premise.label, after);
    }
  }
}

function areComplementary(one: TransitionLabel, other: TransitionLabel): boolean {
  if (one.kind === 'tau' || other.kind === 'tau') return false;
  return one.kind !== other.kind && one.channel === other.channel && one.value.label === other.value.label;
}

/** The process less the stops that spent sends leave behind, as the two identity laws allow. */
export function withoutStops(process: Process): Process {
  if (process.kind === 'new') return restricted(process.channel, withoutStops(process.body));
  if (process.kind !== 'parallel') return process;
  return inParallel([process.left, process.right].map(withoutStops).filter(({ kind }) => kind !== 'stop'));
}
