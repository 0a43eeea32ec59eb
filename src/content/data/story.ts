/** The lines under the front page's picture. */
export const storyCaptions = {
  opening: 'Each computer has an inbox and a send button. Press a computer to send from it.',
  drawing: [
    'Inboxes and send buttons become circles.',
    'Each plug becomes a square, with an arrow to every place that it puts a copy. Sending gets a square too.',
    'Wires become circles. The double ring says that users cannot look inside.',
  ],
  beforeSplit: 'Two arrows leave this square: one to the inbox, one to the next wire.',
  wandering: 'A packet can wander over all five wires, and touch no inbox.',
  steps: [
    'Now one square keeps, and another passes on. The other computers follow.',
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
