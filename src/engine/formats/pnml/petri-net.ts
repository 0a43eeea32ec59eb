// The places and transitions of a PNML net, if it is one that distributors can express.
import type { XmlElement } from '@rgrove/parse-xml';
import { quote } from '../../language/diagnostic.ts';
import { limits, withCommas } from '../../language/limits.ts';
import { FileError, listOf } from '../refusal.ts';
import { attributeOf, childOf, elementsIn, tagOf } from '../xml.ts';
import { strayArcIn, weightOf } from './arc.ts';
import { countOf, labelText, show, titleOf } from './element.ts';

export interface Transition {
  readonly element: XmlElement;
  readonly source: XmlElement;
  /** A place stands here as often as its arc weighs. */
  readonly targets: readonly XmlElement[];
}

export interface PetriNet {
  readonly places: readonly XmlElement[];
  readonly transitions: readonly Transition[];
  /** Everything that stands in the net or on one of its pages. */
  readonly contents: readonly XmlElement[];
}

const nodeTags = ['place', 'transition', 'referencePlace', 'referenceTransition'];
const colourTags = ['hlinitialMarking', 'hlinscription', 'condition', 'guard'];

function contentsOf(net: XmlElement): XmlElement[] {
  const contents = elementsIn(net);
  for (const element of contents) if (tagOf(element) === 'page') elementsIn(element).forEach((e) => contents.push(e));
  return contents;
}

/** Finds the place or transition that an ID stands for, through any references. */
function nodeFinder(contents: readonly XmlElement[]): (id: string) => XmlElement | undefined {
  const nodes = new Map<string, XmlElement | undefined>();
  for (const node of contents.filter((element) => nodeTags.includes(tagOf(element)))) {
    const id = attributeOf(node, 'id');
    if (!id) throw new FileError(`A ${tagOf(node)} has no ID.`);
    if (nodes.has(id)) throw new FileError(`Two nodes have the ID ${quote(id)}.`);
    nodes.set(id, node);
  }
  return (start) => {
    const path = new Set([start]);
    let node = nodes.get(start);
    while (node && tagOf(node).startsWith('reference')) {
      const id = attributeOf(node, 'ref') ?? '';
      node = path.has(id) ? undefined : nodes.get(id);
      path.add(id);
    }
    for (const id of path) nodes.set(id, node);
    return node;
  };
}

function readArc(arc: XmlElement, find: (id: string) => XmlElement | undefined) {
  const [from, to] = ['source', 'target'].map((end) => {
    const id = attributeOf(arc, end) ?? '';
    const node = find(id);
    if (!node)
      throw new FileError(
        `Arc ${quote(attributeOf(arc, 'id') ?? '')} has the ${end} ${quote(id)}, which is no node of the net.`,
      );
    return node;
  });
  const refusal = (fault: string) => new FileError(`The arc from ${show(from)} to ${show(to)} ${fault}`);
  if (tagOf(from) === tagOf(to)) throw refusal(`joins two ${tagOf(from)}s.`);
  return { from, to, weight: weightOf(arc, refusal) };
}

function refuseExtensions(contents: readonly XmlElement[]): void {
  // WoPeD keeps a subprocess as a net of its own, on a page with the ID of the transition that stands for it.
  const page = contents.find((element) => tagOf(element) === 'page' && childOf(element, 'net'));
  if (page) {
    const transition = contents.find((element) => attributeOf(element, 'id') === attributeOf(page, 'id'))!;
    throw new FileError(`${show(transition)} is a subprocess, with a net of its own. Draw it in the main net instead.`);
  }
  const stray = strayArcIn(contents);
  if (stray) {
    const fault = tagOf(stray) === 'arc' ? 'inside a node or the data of a tool' : `of the kind ${quote(tagOf(stray))}`;
    throw new FileError(`${titleOf(stray) ? show(stray) : 'There'} is an arc ${fault}. Only normal arcs fit.`);
  }
  for (const element of contents) {
    const tag = tagOf(element);
    if (colourTags.some((label) => childOf(element, label)))
      throw new FileError(`The ${tag} ${show(element)} belongs to a coloured net. Only place/transition nets fit.`);
    const capacity = tag === 'place' && labelText(element, 'capacity');
    if (capacity && countOf(capacity) !== 0)
      throw new FileError(
        `Place ${show(element)} has the capacity ${quote(capacity)}, but a channel holds any number of packets.`,
      );
  }
}

export function petriNetOf(net: XmlElement): PetriNet {
  const contents = contentsOf(net);
  refuseExtensions(contents);
  const tagged = (tag: string) => contents.filter((element) => tagOf(element) === tag);
  const find = nodeFinder(contents);
  const ends = new Map(
    tagged('transition').map((t) => [t, { inputs: [] as XmlElement[], outputs: [] as XmlElement[] }]),
  );
  let arcs = 0;
  for (const { from, to, weight } of tagged('arc').map((arc) => readArc(arc, find))) {
    arcs += weight;
    if (arcs > limits.arcs)
      throw new FileError(
        `The net has more than the limit of ${withCommas(limits.arcs)} arcs, counting their weights.`,
      );
    for (let copy = 0; copy < weight; copy++) {
      ends.get(to)?.inputs.push(from);
      ends.get(from)?.outputs.push(to);
    }
  }

  const misfits = [...ends].filter(([, { inputs }]) => inputs.length !== 1);
  const faults = misfits.map(([transition, { inputs }]) => {
    const places = [...new Set(inputs)].map(show);
    if (places.length === 1)
      return `the arc from ${places[0]} to transition ${show(transition)} has the weight ${inputs.length}`;
    return `transition ${show(transition)} has ${places.length === 0 ? 'no input place' : `${places.length} input places (${listOf(places)})`}`;
  });
  if (faults.length > 0)
    throw new FileError(`A distributor takes one packet from one channel, but ${listOf(faults, '; ')}.`);
  const transitions = [...ends].map(([element, { inputs, outputs }]) => ({
    element,
    source: inputs[0],
    targets: outputs,
  }));
  return { places: tagged('place'), transitions, contents };
}
