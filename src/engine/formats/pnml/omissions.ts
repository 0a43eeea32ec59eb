import type { XmlElement } from '@rgrove/parse-xml';
import { quote } from '../../language/diagnostic.ts';
import { attributeOf, countOf, elementsIn, isOwn, labelText, listOf, show, tagOf } from './element.ts';
import type { PetriNet } from './petri-net.ts';

/** The labels that the import reads, and those that only say how another tool draws the net. */
const accountedFor = new Set([
  ...['page', 'place', 'transition', 'referencePlace', 'referenceTransition', 'arc'],
  ...['name', 'initialMarking', 'capacity', 'inscription', 'weight', 'type', 'arctype'],
  ...['graphics', 'arcpath', 'orientation'],
]);

function markingNote(places: readonly XmlElement[]): string[] {
  const marked = places.flatMap((place) => {
    const marking = labelText(place, 'initialMarking');
    return marking === '' || countOf(marking) === 0 ? [] : [`${countOf(marking) ?? quote(marking)} in ${show(place)}`];
  });
  if (marked.length === 0) return [];
  return [
    `The initial marking is left out, since a communication net starts empty. Its tokens were ${listOf(marked)}.`,
  ];
}

function labelNote(contents: readonly XmlElement[]): string[] {
  const nodes = contents.filter((element) => ['place', 'transition', 'arc'].includes(tagOf(element)));
  const own = nodes.flatMap(elementsIn);
  const inLabels = own.flatMap(elementsIn).filter((element) => tagOf(element) === 'toolspecific');
  const labels = [...contents, ...own, ...inLabels]
    .filter((label) => !accountedFor.has(tagOf(label)) && !isOwn(label))
    .map((label) =>
      tagOf(label) === 'toolspecific'
        ? `the data of ${quote(attributeOf(label, 'tool') ?? 'another tool')}`
        : quote(tagOf(label)),
    );
  if (labels.length === 0) return [];
  return [`These have no meaning in a communication net, and are left out: ${listOf([...new Set(labels)])}.`];
}

/** Notes on what the file says and the net cannot. */
export const omissionsOf = ({ places, contents }: PetriNet): string[] => [
  ...markingNote(places),
  ...labelNote(contents),
];
