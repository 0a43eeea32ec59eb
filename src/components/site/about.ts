/** This site. */
export const site = {
  title: 'Broadcast via Multicast',
  fullTitle: 'Broadcast via Multicast: An Interactive Explainer',
  author: 'The commnet contributors',
  description:
    'When does flooding a network behave like broadcasting to it? An interactive explainer of a proof by Jeltsch and Díaz, with every figure live and every verdict certified in your browser.',
};

/** The paper that it explains. */
export const paper = {
  title: 'Correctness of Broadcast via Multicast: Graphically and Formally',
  authors: [
    { given: 'Wolfgang', family: 'Jeltsch' },
    { given: 'Javier', family: 'Díaz' },
  ],
  editor: 'Vlad Rusu',
  proceedings: 'Proceedings of the Sixth Working Formal Methods Symposium (FROM 2022)',
  series: 'EPTCS',
  volume: 369,
  pages: '37–50',
  year: 2022,
  doi: '10.4204/EPTCS.369.3',
  arxiv: '2209.09472',
};

export const paperAuthors = paper.authors.map(({ given, family }) => `${given} ${family}`).join(' and ');

export const paperUrl = `https://doi.org/${paper.doi}`;
