import { quote } from '../../language/diagnostic.ts';
import { listOf } from '../refusal.ts';
import { attributeOf, childrenOf, elementsIn, tagOf } from '../xml.ts';
import { countOf, isOwn, labelText, show } from './element.ts';
import type { PetriNet } from './petri-net.ts';

/** The labels that the import reads, and those that only say how another tool draws the net. */
const accountedFor = new Set([
  ...['page', 'place', 'transition', 'referencePlace', 'referenceTransition', 'arc'],
  ...['name', 'initialMarking', 'capacity', 'inscription', 'weight', 'type', 'arctype'],
  ...['graphics', 'arcpath', 'orientation'],
]);

/** Notes on what the file says and the net cannot. */
export function omissionsOf({ places, contents }: PetriNet): string[] {
  const marked = places.flatMap((place) => {
    const marking = labelText(place, 'initialMarking');
    return marking === '' || countOf(marking) === 0 ? [] : [`${countOf(marking) ?? quote(marking)} in ${show(place)}`];
  });
  const own = contents.filter((element) => ['place', 'transition', 'arc'].includes(tagOf(element))).flatMap(elementsIn);
  const labels = [...contents, ...own, ...own.flatMap((label) => childrenOf(label, 'toolspecific'))]
    .filter((label) => !accountedFor.has(tagOf(label)) && !isOwn(label))
    .map((label) =>
      tagOf(label) === 'toolspecific'
        ? `the data of ${quote(attributeOf(label, 'tool') ?? 'another tool')}`
        : quote(tagOf(label)),
    );
  return [
    marked.length > 0 &&
      `The initial marking is left out, since a communication net starts empty. Its tokens were ${listOf(marked)}.`,
    labels.length > 0 &&
      `These have no meaning in a communication net, and are left out: ${listOf([...new Set(labels)])}.`,
  ].filter((note) => note !== false);
}
