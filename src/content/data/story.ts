// The lines under the front page's pictures.
import type { StoryContent, StoryStep } from '../../components/widgets/story/content.ts';
import { bridge, duplicator, loser } from '../../engine/net/net.ts';
import { hub } from './paper-proof.ts';

export const storyCaptions: StoryContent['captions'] = {
  opening: 'Press a computer to send to every inbox.',
  drawing: [
    'Inboxes, send buttons and links all hold packets.',
    'They are circles now. A double ring is hidden from users.',
    'Receiving and sending are squares, with an arrow for each copy.',
  ],
  packet: 'The dot is a packet, on the link from 0 to 1.',
  fired: 'The computer put a copy in its inbox, and passed the packet on.',
  copied: 'The link copied the packet. Press again, and it loses one.',
  lost: 'The link lost a packet.',
  rest: 'The others go the same way.',
  finished: {
    split: 'Each job has its own square.',
    gather: 'Every computer uses the hub alone.',
    'five-into-one': 'One link, shared by all.',
  },
  direct: 'It is direct broadcast.',
};

const along = (...route: string[]) => route.slice(1).map((to, i) => bridge(route[i], to));

/** One for each step of the proof. `first` counts, from 0, to the rewrite of that step which the reader makes. */
export const storySteps: readonly (Omit<StoryStep, 'rewrites'> & { first: number })[] = [
  {
    cue: 'split',
    first: 0,
    task: 'Press the ringed square to split it.',
    button: 'Split the square of computer 1',
    trip: [duplicator('l01'), bridge('l01', 'r1'), bridge('l01', 'l13')],
    outcome: 'The link copies the packet, and both jobs still get done.',
  },
  {
    cue: 'shortcut',
    first: 0,
    task: 'Press the dashed square to add a shortcut to the hub.',
    button: 'Add a shortcut to the hub',
    trip: along('l01', 'l13', hub),
    outcome: 'The packet could get there anyway, the long way round.',
  },
  {
    cue: 'send',
    first: 1,
    task: 'Press the ringed square, and computer 1 sends to the hub.',
    button: 'Let computer 1 send to the hub',
    trip: along('s1', hub, 'l13'),
    outcome: 'Its packet can still get to the link that it used before.',
  },
  {
    cue: 'receive',
    first: 0,
    task: 'Press the ringed square, and inbox 1 takes from the hub.',
    button: 'Let inbox 1 take from the hub',
    trip: along('l01', hub, 'r1'),
    outcome: 'A packet on the old link can still get to the inbox.',
  },
  {
    cue: 'drop',
    first: 0,
    task: 'Press the ringed link to drop it.',
    button: 'Drop the link from 0 to 1',
    trip: [duplicator(hub), loser(hub)],
    outcome: 'The hub copies and loses without its help.',
  },
];
