// A run of the calculus in which the reader names the two parties of each step.
import { namedApart } from '../../../engine/calculus/as-net.ts';
import {
  beside,
  freeChannelsOf,
  subprocessAt,
  subprocessesOfKind,
  type Process,
} from '../../../engine/calculus/process.ts';
import { infer, withoutStops, type Handover, type Inference } from '../../../engine/calculus/transitions.ts';
import type { Phrase } from '../../../engine/explanation/phrase.ts';
import type { Assignment } from '../../../engine/net/claim.ts';
import type { Move } from '../../../engine/net/firing.ts';

export interface TermState {
  readonly process: Process;
  /** The label of the next value from outside. */
  readonly nextLabel: number;
  /** The step that led here, in the term and in its net. */
  readonly last?: { readonly inference: Inference; readonly move: Move; readonly satisfies: Assignment };
}

/** The term, beside one send on the first global channel that has a receiver. */
export function firstState(written: Process, satisfies: Assignment = []): TermState {
  const process = withoutStops(namedApart(written));
  const globals = freeChannelsOf(process);
  const entry = subprocessesOfKind(process, 'distributor').find(({ source }) => globals.includes(source));
  if (!entry) return { process, nextLabel: 1 };
  const send: Process = { kind: 'send', channel: entry.source, value: { label: 1, satisfies } };
  return { process: beside(send, process), nextLabel: 2 };
}

function partiesOf(process: Process, handover: Handover) {
  const [send, receiver] = [handover.send, handover.receiver].map((path) =>
    path === undefined ? undefined : subprocessAt(process, path),
  );
  return {
    channel: send?.kind === 'send' ? send.channel : undefined,
    distributor: receiver?.kind === 'distributor' ? receiver : undefined,
  };
}

/** Nothing, if no rule gives this step. */
export function afterHandover({ process, nextLabel }: TermState, handover: Handover): TermState | undefined {
  const inference = infer(process, handover);
  if (!inference) return undefined;
  const { channel, distributor } = partiesOf(process, handover);
  const move: Move = !distributor
    ? { kind: 'output', channel: channel! }
    : channel === undefined
      ? { kind: 'input', channel: distributor.source, distributor }
      : { kind: 'fire', distributor };
  return {
    process: withoutStops(inference.after),
    nextLabel: nextLabel + Number(move.kind === 'input'),
    last: { inference, move, satisfies: handover.value.satisfies },
  };
}

/** Why no rule gives this step. */
export function obstacleTo(process: Process, handover: Handover): Phrase {
  const { channel, distributor } = partiesOf(process, handover);
  if (channel !== undefined && distributor)
    return [
      'Communicate needs one channel. The send is on ',
      { channel },
      ', and this receiver listens on ',
      { channel: distributor.source },
      '.',
    ];
  const local = channel ?? distributor?.source;
  if (local === undefined) return ['One of the two must be in the term.'];
  return ['Restrict forbids it: ', { channel: local }, ' is local, so the outside cannot use it.'];
}
