import { withBase } from '../../components/ui/url.ts';
import type { Statement } from './claims.ts';

export const hrefOf = (id: string): string => withBase(`/lemmas/${id}/`);

const kindNames = {
  theorem: 'Theorem',
  warning: 'Counterexample',
  definition: 'Definition',
  step: 'Step',
  lemma: 'Lemma',
  law: 'Law',
  extension: 'Theorem',
};

/** “Lemma”, “Step 3”. Only steps have numbers in the paper. */
export const kindLabelOf = ({ kind, order }: Statement): string =>
  kind === 'step' ? `Step ${order}` : kindNames[kind];

/** The slug of the chapter that explains each kind. */
export const chapterOf = {
  theorem: 'proof',
  warning: 'equivalence',
  definition: 'equivalence',
  step: 'proof',
  lemma: 'proof',
  law: 'language',
  extension: 'future-work',
};

export const variantsTitleOf = ({ kind }: Statement): string =>
  kind === 'lemma' || kind === 'step' || kind === 'theorem' ? 'Drop a hypothesis' : 'Change one thing';

/** A definition has nothing to certify. */
export const isCertified = ({ kind }: Statement): boolean => kind !== 'definition';

/** The others are about small nets, which fit the reading column. */
export const isAboutNetworks = ({ kind }: Statement): boolean =>
  kind !== 'lemma' && kind !== 'law' && kind !== 'definition';

/** Each numbered thing of the paper in a locator, on its own: `Figures 8 and 3` gives `Figure 8` and `Figure 3`. */
export const placesInPaper = (locator: string): string[] =>
  [...locator.matchAll(/(Figure|Definition|equation)s? \(?(\d+(?: and \d+)*)/g)].flatMap(([, kind, numbers]) =>
    numbers.split(' and ').map((number) => `${kind} ${number}`),
  );
