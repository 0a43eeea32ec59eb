import type { Verdict } from '../../../../engine/check.ts';
import type { Assignment } from '../../../../engine/net/claim.ts';
import type { Playback } from '../../../player/playback.svelte.ts';
import { moveInterval } from '../../../player/runner.svelte.ts';
import type { PanelProps } from '../../state/panel.ts';
import type { Position, SidedMove } from '../../../../engine/game/position.ts';
import { prefersReducedMotion } from '../../../ui/reduced-motion.ts';

/** What both kinds of game are given. */
export interface TableProps extends Omit<PanelProps, 'result'> {
  certificate: Verdict['certificate'];
  playback: Playback;
}

/** Milliseconds that a long answer is hurried to fit into. */
const longestTurn = 6000;

/** Plays the moves of a turn on the nets, or goes straight to their end. */
export function playTurn(
  playback: Playback,
  start: Position,
  script: readonly SidedMove[],
  assignment: Assignment,
): void {
  playback.load(start, script, assignment);
  if (prefersReducedMotion() || script.length === 0) playback.seek(script.length);
  else playback.play(Math.min(moveInterval, longestTurn / script.length));
}
