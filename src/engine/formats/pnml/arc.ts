// What an arc says. A mark that is passed over could turn a read arc into one that consumes, so all else is
// refused, except another tool's own data, which is refused only if it may hold such a mark.
import { XmlText, type XmlElement } from '@rgrove/parse-xml';
import { quote } from '../../language/diagnostic.ts';
import { FileError } from '../refusal.ts';
import { attributeOf, childrenOf, elementsIn, tagOf } from '../xml.ts';
import { countOf } from './element.ts';

type Refusal = (fault: string) => FileError;

const kindLabels = ['type', 'arctype'];
const weightLabels = ['inscription', 'weight'];
/** PIPE marks every arc as tagged or not. */
const labels = [...kindLabels, ...weightLabels, 'tagged'];

/** What only names or draws an arc, in the standard and in PIPE, TAPAAL, ProM and WoPeD. */
const decoration = new Set([
  ...['name', 'graphics', 'arcpath', 'nameOffsetX', 'nameOffsetY', 'localNodeID'],
  ...['probability', 'displayProbabilityOn', 'displayProbabilityPosition'],
]);

const bareText = ({ children }: XmlElement): string =>
  children
    .map((child) => (child instanceof XmlText ? child.text : ''))
    .join('')
    .trim();

const kinds =
  /inhib|reset|\bread|\btest|transport|transfer|flush|clear|negat|\bdouble|bidirect|\bequal|zero|\bcontext/i;
const saysNothing = /^(?:false|no|normal|regular|ordinary|default)$/i;

/** The first name or value in a tool's own data that may mark a kind of arc or a weight. Colours and bends do not. */
function markIn(element: XmlElement): string | undefined {
  const attributes = Object.entries(element.attributes).filter(([name]) => !/^(?:tool$|version$|xml)/.test(name));
  const ownValue = attributeOf(element, 'value') ?? element.text.trim();
  for (const [name, value] of [
    [tagOf(element), ownValue],
    [attributeOf(element, 'name') ?? '', ownValue],
    ...attributes,
  ]) {
    const words = name.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ');
    if (saysNothing.test(value)) continue;
    if (/^(?:(?:arc|edge) ?)?(?:type|kind|sort)$/i.test(words)) return value || name;
    if (kinds.test(words) || (/^(?:arc ?)?(?:weight|multiplicity)$/i.test(words) && countOf(value) !== 1)) return name;
    if (/^\S+(?: arc)?$/i.test(value) && kinds.test(value)) return value;
  }
  return elementsIn(element).map(markIn).find(Boolean);
}

function refuseUnknown(element: XmlElement, known: readonly string[], refusal: Refusal): void {
  const notUnderstood = (what: string, where: string) =>
    refusal(`has ${quote(what)}${where}, which this import does not understand. Only normal arcs fit.`);
  const unknown = [...Object.keys(element.attributes), ...elementsIn(element).map(tagOf)].find(
    (name) => !known.includes(name) && !decoration.has(name) && !/^(?:toolspecific$|xmlns\b|xml:)/.test(name),
  );
  if (unknown) throw notUnderstood(unknown, tagOf(element) === 'arc' ? '' : ` in its ${quote(tagOf(element))}`);
  for (const data of childrenOf(element, 'toolspecific')) {
    const mark = markIn(data);
    if (mark) throw notUnderstood(mark, ` in the data of ${quote(attributeOf(data, 'tool') ?? 'another tool')}`);
  }
}

/** Every value of a label, whether it is in `<text>`, in `<value>`, in an attribute or bare. */
function valuesIn(label: XmlElement, refusal: Refusal): string[] {
  refuseUnknown(label, ['text', 'value'], refusal);
  const holders = childrenOf(label, 'text', 'value');
  for (const holder of holders) refuseUnknown(holder, [], refusal);
  return [attributeOf(label, 'value'), attributeOf(label, 'text'), ...[label, ...holders].map(bareText)].flatMap(
    (value) => value || [],
  );
}

/** The weight of a normal arc. Throws for any other. */
export function weightOf(arc: XmlElement, refusal: Refusal): number {
  const valuesOf = (tags: readonly string[]) => [
    ...tags.flatMap((tag) => attributeOf(arc, tag) || []),
    ...childrenOf(arc, ...tags).flatMap((label) => valuesIn(label, refusal)),
  ];
  const tagged = valuesOf(['tagged']).some((value) => value !== 'false');
  const kind = tagged ? 'tagged' : valuesOf(kindLabels).find((value) => !/^(normal|regular)$/i.test(value));
  if (kind) throw refusal(`is of the kind ${quote(kind)}. Only normal arcs fit.`);
  refuseUnknown(arc, ['id', 'source', 'target', ...labels], refusal);
  if (bareText(arc)) throw refusal(`holds the text ${quote(bareText(arc))} outside any inscription.`);

  const [weight = 1, ...others] = valuesOf(weightLabels).map((inscription) => {
    const count = countOf(inscription);
    if (!count) throw refusal(`has the weight ${quote(inscription)}, which is not a positive whole number.`);
    return count;
  });
  const other = others.find((count) => count !== weight);
  if (other) throw refusal(`has two weights, ${weight} and ${other}.`);
  return weight;
}

/** An element that acts as an arc and is no `<arc>` of a page: an `<inhibitorArc>`, or one that a tool's own data holds or marks. */
export function strayArcIn(contents: readonly XmlElement[]): XmlElement | undefined {
  const isArc = (element: XmlElement) =>
    /arc$/i.test(tagOf(element)) ||
    (kinds.test(tagOf(element)) &&
      (attributeOf(element, 'arc') || (/arcs$/i.test(tagOf(element)) && elementsIn(element)[0]))) ||
    ['source', 'target'].every((end) => attributeOf(element, end));
  const rest = contents.filter((element) => !['page', 'arc'].includes(tagOf(element)));
  for (const element of rest) {
    if (isArc(element)) return element;
    for (const child of elementsIn(element)) rest.push(child);
  }
  return undefined;
}
