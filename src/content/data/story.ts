/** The lines under the front page's picture. */
export const storyCaptions = {
  opening: 'Press a computer to send to every inbox.',
  drawing: [
    'Inboxes and send buttons become circles.',
    'Receiving and sending become squares, with an arrow for each copy.',
    'Wires become circles. A double ring is hidden from users.',
  ],
  beforeSplit: 'One arrow keeps, and one passes on.',
  bothJobs: 'Both jobs: the wire copies first.',
  oneJob: 'One job: no footprint.',
  wandering: 'A packet wanders, and touches no inbox.',
  steps: [
    'Each job gets its own square.',
    'Lead every route through the hub. The same wires stay in reach.',
    'Everyone sends one copy to the hub, which can make more.',
    'Every inbox takes from the hub.',
    'The outer wires sink into the hub.',
  ],
  undrawing: ['One wire, shared by all: the net D.', 'Back to computers.', 'It is direct broadcast.'],
};
