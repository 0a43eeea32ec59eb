/** The lines under the front page's picture. */
export const storyCaptions = {
  opening: 'Each computer has an inbox and a send button. Press one.',
  drawing: [
    'Inboxes and send buttons become circles.',
    'Receiving and sending become squares, with an arrow for each copy.',
    'Wires become circles. A double ring means that users cannot look inside.',
  ],
  beforeSplit: 'One arrow leads to the inbox, and one to the next wire.',
  wandering: 'A packet can wander over all five wires, and touch no inbox.',
  steps: [
    'One square keeps, and another passes on. The rest follow.',
    'Join each wire to the hub, both ways, in place of the old routes.',
    'Let every computer send to the hub.',
    'Let every inbox take from the hub. The outer wires are dead ends.',
    'The four dead ends sink into the hub.',
  ],
  undrawing: [
    'One wire is left, which everyone shares. This is the net D.',
    'Draw it as computers again.',
    'It is direct broadcast.',
  ],
};
