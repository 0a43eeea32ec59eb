import type { Filter } from '../language/constructs.ts';
import type { Definitions } from '../language/definitions.ts';
import { FreshNames } from '../language/name.ts';
import type { Name, Term } from '../language/term.ts';
import { expandMark, makeNet, type Net } from './net.ts';

/** The channel made by one restriction. Its name in the net is settled when all global channels are known. */
export interface Local {
  readonly binder: Name;
  name: string;
}

/** What a name stands for where it is written. A global channel is its name. */
export type ChannelRef = string | Local;

export const nameOfRef = (place: ChannelRef): string => (typeof place === 'string' ? place : place.name);

/** Told of each term as expansion enters it. The function that it returns is called on leaving the term. */
export type Observer = (term: Term, placeOf: (name: Name) => ChannelRef) => (() => void) | undefined;

export interface Expansion {
  readonly net: Net;
  readonly locals: readonly Local[];
}

/** A local channel keeps its written name unless a global or an earlier local has it. Then it gains primes. */
function nameLocals(locals: readonly Local[], globals: Iterable<string>): void {
  const names = new FreshNames(globals);
  const clashing = locals.filter((local) => !names.reserve(local.name));
  for (const local of clashing) local.name = names.take(local.name);
}

/** The net of a term. It keeps its own stack, since runs of binders and chains of definitions may be long. */
export function expand(root: Term, definitions: Definitions, observe?: Observer): Expansion {
  const distributors: { source: ChannelRef; targets: ChannelRef[]; filter?: Filter }[] = [];
  const locals: Local[] = [];
  const globals = new Set<string>();
  const scope = new Map<string, ChannelRef>();
  const tasks: (Term | (() => void))[] = [root];

  const placeOf = ({ text }: Name): ChannelRef => scope.get(text) ?? text;
  const mention = (name: Name): ChannelRef => {
    const place = placeOf(name);
    if (typeof place === 'string') globals.add(place);
    return place;
  };
  const restoreLater = (name: Name) => {
    const outer = placeOf(name);
    tasks.push(() => scope.set(name.text, outer));
  };

  function enter(term: Term): void {
    switch (term.kind) {
      case 'stop':
        return;
      case 'use':
        return void tasks.push(definitions.get(term.name.text) as Term);
      case 'group':
        return void tasks.push(term.body);
      case 'parallel':
        return term.parts.toReversed().forEach((part) => tasks.push(part));
      case 'new':
        for (const binder of term.names) {
          const local = { binder, name: binder.text };
          locals.push(local);
          restoreLater(binder);
          scope.set(binder.text, local);
        }
        return void tasks.push(term.body);
      case 'for':
        restoreLater(term.variable);
        for (const value of term.values.map(placeOf).reverse())
          tasks.push(term.body, () => scope.set(term.variable.text, value));
        return;
      case 'channel':
        return term.names.forEach(mention);
      case 'mark':
        return void distributors.push(...expandMark(term.mark, mention(term.channel)));
      case 'arrow': {
        const source = mention(term.source);
        const targets = term.targets.map(mention);
        distributors.push({ source, targets, filter: term.filter });
        if (term.arrow.kind === '<->') distributors.push({ source: targets[0], targets: [source] });
      }
    }
  }

  for (let task = tasks.pop(); task; task = tasks.pop()) {
    if (typeof task === 'function') task();
    else {
      const leave = observe?.(task, placeOf);
      if (leave) tasks.push(leave);
      enter(task);
    }
  }

  nameLocals(locals, globals);
  const named = distributors.map(({ source, targets, filter }) => {
    const plain = { source: nameOfRef(source), targets: targets.map(nameOfRef) };
    return filter ? { ...plain, filter } : plain;
  });
  return { net: makeNet(named, locals.map(nameOfRef), globals), locals };
}
