import type { Phrase } from '../../../engine/explanation/phrase.ts';
import { anchorOf, moves, opening, steps, type NumberedMove } from '../../../content/data/paper-proof.ts';
import { withNames } from './wording.ts';

/** A place where the stepper rests: at a move that is about to be made, or at one of the paper's figures. */
export interface Stop {
  readonly anchor: string;
  readonly title: string;
  readonly caption: Phrase;
  /** How many steps are complete, and how many moves. */
  readonly done: number;
  readonly made: number;
  readonly move?: NumberedMove;
}

const everyStop: readonly Stop[] = [
  { anchor: 'figure-m', title: 'The start', caption: withNames(opening), done: 0, made: 0 },
  ...steps.flatMap((step, done) => {
    const own = moves.filter((move) => move.step === step);
    const isLast = step === steps.at(-1);
    return [
      ...own.map((move) => ({
        anchor: anchorOf(move.number),
        title: `Move ${move.number} of ${moves.length}`,
        caption: withNames(move.caption),
        done,
        made: move.number - 1,
        move,
      })),
      {
        anchor: `figure-${isLast ? 'd' : step.figure}`,
        title: isLast ? 'The end' : `After step ${done + 1} · Figure ${step.figure}`,
        caption: withNames(step.outcome),
        done: done + 1,
        made: own.at(-1)!.number,
      },
    ];
  }),
];

/** The stops of the whole proof, or of the step with this ID from the figure before it to the figure after. */
export function stopsOf(only?: string): readonly Stop[] {
  const index = steps.findIndex(({ id }) => id === only);
  return index < 0 ? everyStop : everyStop.filter(({ done, move }) => done === index || (done === index + 1 && !move));
}
