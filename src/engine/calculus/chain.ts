import { applyLaw, renameLocal, type LawId } from './laws.ts';
import { replaceAt, subprocessAt, type Process, type ProcessPath } from './process.ts';

/** One law, applied once, to one subterm. */
export interface ChainLink {
  /** Renaming a local channel is none of the paper's laws: it takes such terms to be equal. */
  readonly law: LawId | 'renaming';
  /** From the law's right side to its left. */
  readonly backwards: boolean;
  readonly at: ProcessPath;
  readonly before: Process;
  readonly after: Process;
}

/** A term that changes only by laws, and the links that record it. */
export class Chain {
  readonly links: ChainLink[] = [];
  #term: Process;

  constructor(start: Process) {
    this.#term = start;
  }

  at(path: ProcessPath): Process {
    return subprocessAt(this.#term, path);
  }

  apply(law: LawId, at: ProcessPath, backwards = false): void {
    this.#add(law, backwards, at, applyLaw(law, this.at(at), backwards));
  }

  rename(at: ProcessPath, fresh: string): void {
    this.#add('renaming', false, at, renameLocal(this.at(at), fresh));
  }

  #add(law: ChainLink['law'], backwards: boolean, at: ProcessPath, replacement: Process): void {
    const before = this.#term;
    this.#term = replaceAt(before, at, replacement);
    this.links.push({ law, backwards, at, before, after: this.#term });
  }
}
