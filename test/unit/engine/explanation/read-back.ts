// Reads the English of an account back into a formula, knowing nothing of how it was written.

const truth = { op: 'true' };
const not = (of) => ({ op: 'not', of });
const and = (of) => ({ op: 'and', of });
const or = (of) => not(and(of.map(not)));
const chain = (actions, last) => actions.reduceRight((after, action) => ({ op: 'can', action, after }), last);
const numbers = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

function steps(text) {
  return text.split(/, then | and then /).flatMap((step) => {
    const match = /^(accept|deliver|take) (\w+) (?:packets? at (\w+)|silent steps?)$/.exec(step);
    if (!match) throw new Error(`Not a step: ${step}`);
    const [, verb, count, channel] = match;
    const action = verb === 'take' ? 'tau' : channel + (verb === 'accept' ? '?' : '!');
    return Array(/^a(nother)?$/.test(count) ? 1 : Number(count) || numbers.indexOf(count)).fill(action);
  });
}

function ability(text, items) {
  const arrival = /^(?:(silently) |(.*?) and so )??reach a state where (.*)$/.exec(text);
  if (arrival) return chain(arrival[1] ? ['tau'] : arrival[2] ? steps(arrival[2]) : [], clause(arrival[3], items));
  const choice = /^deliver a packet at ((?:\w+, )*\w+ or \w+)$/.exec(text);
  if (choice) return or(choice[1].split(/, | or /).map((channel) => chain([`${channel}!`], truth)));
  return chain(steps(text), truth);
}

function clause(text, items) {
  const listed = () => items.map((item) => clause(item.text, item.items));
  if (text === 'each of these holds, tried on its own:') return and(listed());
  if (text === 'at least one of these holds:') return or(listed());
  let match = /^whatever it does silently, (.*)$/.exec(text);
  if (match) return not(chain(['tau'], not(clause(match[1], items))));
  match = /^every way to (?:at once )?(.*?) leads to a state where (.*)$/.exec(text);
  if (match) return not(chain(steps(match[1]), not(clause(match[2], items))));
  const deliverable = (channels) => or(channels.split(/, | or /).map((channel) => chain([`${channel}!`], truth)));
  match =
    /^it can (?:at once )?deliver a packet at ([\w, ]+? or \w+), whichever you choose(?:, but not at (.*))?$/.exec(
      text,
    );
  if (match)
    return and([...match[1].split(/, | or /).map(deliverable), ...(match[2] ? [not(deliverable(match[2]))] : [])]);
  match = /^there is at least one of (.*) at which it cannot (?:at once )?deliver a packet$/.exec(text);
  if (match) return not(and(match[1].split(/, | and /).map(deliverable)));
  match = /^it can (?:at once )?deliver a packet at (\w+) but not at (.*)$/.exec(text);
  if (match) return and([deliverable(match[1]), not(deliverable(match[2]))]);
  match = /^if it can (?:at once )?deliver a packet at (\w+), it can at (.*) too$/.exec(text);
  if (match) return or([not(deliverable(match[1])), deliverable(match[2])]);
  match = text.includes(' where ') ? null : /^(.*), (and|or) ((?:it|there) .*)$/.exec(text);
  if (match) return (match[2] === 'and' ? and : or)([clause(match[1], []), clause(match[3], [])]);
  match = /^there is (no|a) limit to how many packets it can deliver at (\w+)$/.exec(text);
  if (match) {
    const unbounded = { op: 'unbounded', channel: match[2] };
    return match[1] === 'no' ? unbounded : not(unbounded);
  }
  match = /^it (can|cannot) (?:at once )?(.*)$/.exec(text);
  if (!match) throw new Error(`Not a clause: ${text}`);
  return match[1] === 'can' ? ability(match[2], items) : not(ability(match[2], items));
}

/** What the account says of the nets called L and R, each as a formula. */
export function readBack({ setting, ability: { text, items }, contrast }) {
  const sent = setting ? steps(setting.replace(/^\w+ (.*)\.$/, 'accept $1').replaceAll('then ', 'then accept ')) : [];
  const [, able, verb, rest] = /^(\w) (can then|can|starts in a state where) (.*?)\.?$/.exec(text);
  const told = verb.startsWith('starts')
    ? clause(rest, items)
    : chain(sent, /^accept (it|them)$/.test(rest) ? truth : ability(rest, items));
  const [, unable, instead] = /^(\w) (?:never can|cannot|does not)(?:: in every .*? this way, (.*))?\.$/.exec(contrast);
  if (!instead) return { [able]: told, [unable]: not(told) };
  const way = rest.replace(/reach a state where .*/, 'reach a state where each of these holds, tried on its own:');
  const failing = (formula) =>
    formula.op === 'can' ? { ...formula, after: failing(formula.after) } : not(clause(instead, []));
  return { [able]: told, [unable]: not(failing(chain(sent, ability(way, [])))) };
}
