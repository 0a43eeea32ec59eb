import type { Formula } from '../../engine/kernel/formula.ts';
import type { Action } from '../../engine/net/firing.ts';

export const can = (action: Action, after: Formula = { op: 'true' }): Formula => ({ op: 'can', action, after });

export const not = (of: Formula): Formula => ({ op: 'not', of });

export const and = (...of: Formula[]): Formula => ({ op: 'and', of });
