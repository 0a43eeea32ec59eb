import { encodeLink } from '../../engine/formats/link.ts';
import { draftOf } from '../../components/figure/state/snapshot.ts';
import type { Shelf } from '../../components/widgets/playground/shelf.ts';
import { examples } from '../../content/data/examples.ts';
import { getStatement } from '../../loaders/claims/claims.ts';
import { prepare } from '../../loaders/claims/prepare.ts';

/** Throws unless every example has the verdict that it expects. */
export const getGallery = (): Shelf[] =>
  examples.map(({ title, examples }) => ({
    title,
    examples: examples.map((example) => {
      const entry = 'id' in example ? getStatement(example.id) : example;
      const { source, layouts } = prepare(entry);
      return { title: example.title ?? entry.title, fragment: encodeLink(draftOf(source, layouts)) };
    }),
  }));
