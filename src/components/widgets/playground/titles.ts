import { fieldsOf, parseJson } from '../../../engine/formats/draft.ts';
import type { RecentWork } from '../../ui/recent.ts';

/** As much of a title as a phone shows. */
const glimpse = ({ title }: RecentWork) => title.slice(0, 24);

/** The lines and processes of a source, or else the items of a title. */
function partsOf({ content, title }: RecentWork): Set<string> {
  const { source } = fieldsOf(parseJson(content));
  const parts = typeof source === 'string' ? source.split(/[\n|]/) : title.split(/[,:;] /);
  return new Set(parts.map((part) => part.trim()).filter(Boolean));
}

/** Entries that begin alike are headed by what few of them have, or by what they lack. If that fails, they are numbered. */
export function titlesOf(list: readonly RecentWork[]): Map<RecentWork, string> {
  const titles = new Map<RecentWork, string>();
  for (const alike of Map.groupBy(list, glimpse).values()) {
    const parts = alike.map((work) => (alike.length > 1 ? partsOf(work) : new Set<string>()));
    const holders = Map.groupBy(
      parts.flatMap((own) => [...own]),
      (part) => part,
    );
    const count = (part: string) => holders.get(part)!.length;
    const telling = [...holders.keys()]
      .filter((part) => count(part) < alike.length)
      .sort((a, b) => count(a) - count(b));
    const heads = parts.map((own) => {
      const has = telling.filter((part) => own.has(part));
      return has.length > 0 ? has.slice(0, 2).join(', ') : telling.length > 0 ? `without ${telling[0]}` : '';
    });
    alike.forEach((work, i) => {
      const older = heads.slice(i + 1).filter((head) => head === heads[i]).length;
      titles.set(
        work,
        [older > 0 && `(${older + 1})`, heads[i] && `${heads[i].slice(0, 120)} ·`, work.title]
          .filter(Boolean)
          .join(' '),
      );
    });
  }
  return titles;
}
