import { channel, listed, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import { producedBy, type Move } from '../../../engine/net/firing.ts';
import { globalsOf, isDuplicator, isLoser, type Net } from '../../../engine/net/net.ts';

/** What the defender does in an answer, as the end of a sentence. */
export function answerStory(moves: readonly Move[], net: Net): Phrase {
  const inboxes = globalsOf(net);
  const silent = moves.flatMap((move) => (move.kind === 'fire' ? [move.distributor] : []));
  const lost = [...new Set(silent.filter(isLoser).map(({ source }) => source))];
  const delivered = moves.flatMap((move) => producedBy(move, [])).filter((name) => inboxes.includes(name));
  const wiped = lost.filter((name) => inboxes.includes(name));
  const dropped = lost.filter((name) => !inboxes.includes(name)).sort();
  const spares = silent.filter((distributor) => isLoser(distributor) && dropped.includes(distributor.source)).length;
  const footprints = wiped.length > 1 ? 'footprints' : 'footprint';
  const deeds: (Phrase | false)[] = [
    moves.some(({ kind }) => kind === 'input') && ['puts one in too'],
    silent.some(isDuplicator) && ['copies its packet'],
    delivered.some((name) => !wiped.includes(name)) &&
      phrase`gets one to ${listed([...new Set(delivered)].filter((name) => !wiped.includes(name)).map(channel))}`,
    wiped.length > 0 &&
      phrase`loses the ${delivered.length > 0 ? footprints : 'packet'} in ${listed(wiped.map(channel))}`,
    dropped.length > 0 && phrase`loses ${spares > 1 ? 'copies' : 'a copy'} from ${listed(dropped.map(channel))}`,
    moves.some(({ kind }) => kind === 'output') && ['takes one out too'],
  ];
  const done = deeds.filter((deed) => deed !== false);
  return done.length > 0 ? listed(done) : [moves.length > 0 ? 'moves its packet on' : 'need not move'];
}
