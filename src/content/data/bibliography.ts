import { paper, paperAuthors } from '../../components/site/about.ts';

export interface CitedWork {
  /** Its anchor on /about/. */
  readonly id: string;
  readonly authors: string;
  readonly title: string;
  readonly venue: string;
  readonly doi?: string;
  readonly arxiv?: string;
  readonly url?: string;
}

const isabelleCommit = '445430bb0e599bed0b2d715127cb22da86371d2e';

export const isabelleLibrary = {
  commit: isabelleCommit.slice(0, 7),
  date: 'January 2024',
  url: `https://github.com/input-output-hk/network-equivalences/tree/${isabelleCommit}`,
  urlOf: (theory: string): string =>
    `https://github.com/input-output-hk/network-equivalences/blob/${isabelleCommit}/src/Network_Equivalences-${theory}.thy`,
};

export const bibliography = {
  paper: [
    {
      id: 'jeltsch-2022',
      authors: paperAuthors,
      title: paper.title,
      venue: `In ${paper.editor} (ed.), ${paper.proceedings}, ${paper.series} ${paper.volume}, ${paper.pages}, ${paper.year}`,
      doi: paper.doi,
      arxiv: paper.arxiv,
    },
    {
      id: 'network-equivalences',
      authors: 'Input Output',
      title: 'network-equivalences',
      venue: `Isabelle/HOL library, as of commit ${isabelleLibrary.commit}, ${isabelleLibrary.date}`,
      url: isabelleLibrary.url,
    },
    {
      id: 'jeltsch-2023',
      authors: paperAuthors,
      title: 'Proofs about Network Communication: For Humans and Machines',
      venue: 'ICE 2023, EPTCS 383, 1–14',
      arxiv: '2308.10652',
    },
  ],
  cited: [
    {
      id: 'badertscher-2018',
      authors: 'C. Badertscher, P. Gaži, A. Kiayias, A. Russell and V. Zikas',
      title: 'Ouroboros Genesis: Composable Proof-of-Stake Blockchains with Dynamic Availability',
      venue: 'CCS 2018, 913–930',
      doi: '10.1145/3243734.3243848',
    },
    {
      id: 'bani-abdelrahman-2018',
      authors: 'R. Bani-Abdelrahman',
      title: 'Specification and Verification of Network Algorithms Using Temporal Logic',
      venue: 'PhD thesis, Loughborough University, 2018',
    },
    {
      id: 'bar-yehuda-1989',
      authors: 'R. Bar-Yehuda, O. Goldreich and A. Itai',
      title:
        'Efficient Emulation of Single-Hop Radio Network with Collision Detection on Multi-Hop Radio Network with no Collision Detection',
      venue: '1989. Journal version: Distributed Computing 5(2), 1991',
    },
    {
      id: 'basten-1995',
      authors: 'T. Basten and M. Voorhoeve',
      title: 'An Algebraic Semantics for Hierarchical P/T Nets',
      venue: 'Petri Nets 1995, LNCS 935, 45–65',
      doi: '10.1007/3-540-60029-9_33',
    },
    {
      id: 'best-2001',
      authors: 'E. Best, R. Devillers and M. Koutny',
      title: 'Petri Net Algebra',
      venue: 'Springer, 2001. ISBN 978-3-540-67398-9',
    },
    {
      id: 'david-2018',
      authors: 'B. David, P. Gaži, A. Kiayias and A. Russell',
      title: 'Ouroboros Praos: An Adaptively-Secure, Semi-Synchronous Proof-of-Stake Blockchain',
      venue: 'EUROCRYPT 2018, LNCS 10821, 66–98',
      doi: '10.1007/978-3-319-78375-8_3',
    },
    {
      id: 'degano-1988',
      authors: 'P. Degano, R. De Nicola and U. Montanari',
      title: 'A Distributed Operational Semantics for CCS Based on Condition/Event Systems',
      venue: 'Acta Informatica 26, 59–91, 1988',
      doi: '10.1007/BF02915446',
    },
    {
      id: 'gorrieri-2017',
      authors: 'R. Gorrieri',
      title: 'Process Algebras for Petri Nets',
      venue: 'Springer, 2017',
      doi: '10.1007/978-3-319-55559-1',
    },
    {
      id: 'honda-1991',
      authors: 'K. Honda and M. Tokoro',
      title: 'An Object Calculus for Asynchronous Communication',
      venue: 'ECOOP 1991, LNCS 512, 133–147',
      doi: '10.1007/BFb0057019',
    },
    {
      id: 'kiayias-2017',
      authors: 'A. Kiayias, A. Russell, B. David and R. Oliynykov',
      title: 'Ouroboros: A Provably Secure Proof-of-Stake Blockchain Protocol',
      venue: 'CRYPTO 2017, LNCS 10401, 357–388',
      doi: '10.1007/978-3-319-63688-7_12',
    },
    {
      id: 'olderog-1991',
      authors: 'E.-R. Olderog',
      title: 'Nets, Terms and Formulas',
      venue: 'Cambridge Tracts in Theoretical Computer Science 23, 1991. ISBN 978-0-521-40044-2',
    },
  ],
  later: [
    {
      id: 'kumar-2025',
      authors: 'A. Kumar and P. Manolios',
      title: 'A Formalization of the Correctness of the Floodsub Protocol',
      venue: 'ACL2 Workshop 2025, EPTCS 423',
      doi: '10.4204/EPTCS.423.9',
      arxiv: '2507.19013',
    },
  ],
  checker: [
    {
      id: 'christensen-1993',
      authors: 'S. Christensen, Y. Hirshfeld and F. Moller',
      title: 'Bisimulation Equivalence is Decidable for Basic Parallel Processes',
      venue: 'CONCUR 1993, LNCS 715',
    },
    {
      id: 'czerwinski-2014',
      authors: 'W. Czerwiński, P. Hofman and S. Lasota',
      title: 'Decidability of Branching Bisimulation on Normed Commutative Context-Free Processes',
      venue: 'Theory of Computing Systems 55(1), 136–169, 2014',
      doi: '10.1007/s00224-013-9505-9',
    },
    {
      id: 'esparza-1997',
      authors: 'J. Esparza',
      title: 'Petri Nets, Commutative Context-Free Grammars, and Basic Parallel Processes',
      venue: 'Fundamenta Informaticae, 1997',
    },
    {
      id: 'hofman-2012',
      authors: 'P. Hofman and P. Totzke',
      title: 'Approximating Weak Bisimilarity of Basic Parallel Processes',
      venue: 'EPTCS 89, 99–113, 2012',
    },
    {
      id: 'sangiorgi-1992',
      authors: 'D. Sangiorgi and R. Milner',
      title: 'The Problem of “Weak Bisimulation up to”',
      venue: 'CONCUR 1992, LNCS 630',
      doi: '10.1007/BFb0084781',
    },
  ],
} satisfies Record<string, CitedWork[]>;
