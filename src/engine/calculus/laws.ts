import {
  beside,
  freeChannelsOf,
  processKey,
  restricted,
  stopProcess,
  substitute,
  boundChannelsOf,
  type Process,
} from './process.ts';

/** What the letters of a law stand for. */
interface Letters {
  readonly processes: Record<string, Process>;
  readonly channels: Record<string, string>;
}

export interface Law {
  readonly left: Process;
  readonly right: Process;
  readonly holdsFor?: (letters: Letters) => boolean;
}

const [P, Q, R] = ['P', 'Q', 'R'].map((name): Process => ({ kind: 'placeholder', name }));

const aIsNotFreeInP = ({ processes, channels }: Letters) => !freeChannelsOf(processes.P).includes(channels.a);

const table = {
  'parallel-left-identity': { left: beside(stopProcess, P), right: P },
  'parallel-right-identity': { left: beside(P, stopProcess), right: P },
  'parallel-associativity': { left: beside(beside(P, Q), R), right: beside(P, beside(Q, R)) },
  'parallel-commutativity': { left: beside(P, Q), right: beside(Q, P) },
  'scope-extension': {
    left: beside(P, restricted('a', Q)),
    right: restricted('a', beside(P, Q)),
    holdsFor: aIsNotFreeInP,
  },
  'restriction-commutativity': {
    left: restricted('a', restricted('b', P)),
    right: restricted('b', restricted('a', P)),
  },
  'scope-redundancy': { left: restricted('a', P), right: P, holdsFor: aIsNotFreeInP },
  // Not for every process: two sends are two packets.
  'distributor-idempotency': {
    left: beside(P, P),
    right: P,
    holdsFor: ({ processes }) => processes.P.kind === 'distributor',
  },
} satisfies Record<string, Law>;

/** The ID of the law's statement. */
export type LawId = keyof typeof table;

/** The paper's seven structural laws, and idempotency. */
export const structuralLaws: Readonly<Record<LawId, Law>> = table;

function fits(pattern: Process, process: Process, letters: Letters): boolean {
  switch (pattern.kind) {
    case 'placeholder': {
      const earlier = letters.processes[pattern.name];
      letters.processes[pattern.name] = process;
      return !earlier || processKey(earlier) === processKey(process);
    }
    case 'parallel':
      return (
        process.kind === 'parallel' &&
        fits(pattern.left, process.left, letters) &&
        fits(pattern.right, process.right, letters)
      );
    case 'new':
      if (process.kind !== 'new') return false;
      letters.channels[pattern.channel] = process.channel;
      return fits(pattern.body, process.body, letters);
    default:
      return processKey(pattern) === processKey(process);
  }
}

function filledIn(pattern: Process, letters: Letters): Process {
  if (pattern.kind === 'placeholder') return letters.processes[pattern.name];
  if (pattern.kind === 'parallel') return beside(filledIn(pattern.left, letters), filledIn(pattern.right, letters));
  if (pattern.kind === 'new') return restricted(letters.channels[pattern.channel], filledIn(pattern.body, letters));
  return pattern;
}

/** Rewrites the whole process with a law. Throws if the law does not apply, so no chain can hold a false link. */
export function applyLaw(id: LawId, process: Process, backwards = false): Process {
  const { left, right, holdsFor } = structuralLaws[id];
  const letters: Letters = { processes: {}, channels: {} };
  if (!fits(backwards ? right : left, process, letters) || holdsFor?.(letters) === false)
    throw new Error(`The law ${id} does not apply to ${processKey(process)}.`);
  return filledIn(backwards ? left : right, letters);
}

/** A restriction with another name for its channel. Throws unless the name is new to it. */
export function renameLocal(process: Process, fresh: string): Process {
  if (process.kind !== 'new' || [...freeChannelsOf(process), ...boundChannelsOf(process)].includes(fresh))
    throw new Error(`No local channel of ${processKey(process)} can be renamed to ${fresh}.`);
  return restricted(fresh, substitute(process.body, process.channel, fresh));
}
