import { describe, expect, it } from 'vitest';
import { openFile } from '../../../../src/engine/formats/open.ts';
import { readPnml } from '../../../../src/engine/formats/pnml/read.ts';
import { emptyLayout } from '../../../../src/engine/net/layout.ts';
import { printNet } from '../../../../src/engine/net/print.ts';

const net = (content) => `<net id="n"><page id="g">${content}</page></net>`;
const pnml = (content) => `<pnml>${net(content)}</pnml>`;
const label = (tag, text) => `<${tag}><text>${text}</text></${tag}>`;
const place = (id, content = '') => `<place id="${id}">${content}</place>`;
const arc = (source, target, content = '') => `<arc id="e" source="${source}" target="${target}">${content}</arc>`;
const at = (x, y) => `<graphics><position x="${x}" y="${y}"/></graphics>`;
const nodes = `${place('a')}${place('b')}<transition id="t"/>`;
const bridge = nodes + arc('a', 't') + arc('t', 'b');
const read = (content) => readPnml(pnml(content)).nets[0];

describe('import', () => {
  it('says when a name holds a stray byte', () => {
    const [before, after] = pnml(place('a', label('name', 'été|là'))).split('|');
    const { notes } = openFile(Buffer.concat([Buffer.from(before), Buffer.of(0xff), Buffer.from(after)]));
    expect(notes).toContainEqual(expect.stringContaining('Save it as UTF-8'));
  });

  it.each([
    [bridge, 'a -> b'],
    [nodes + arc('a', 't'), '?a | channel b'],
    [bridge + arc('t', 'b', label('inscription', ' 2 ')), 'a => [b, b, b]'],
    [
      nodes +
        arc('a', 't', '<type value="normal"/>') +
        arc('t', 'b', '<inscription><value>Default,2</value></inscription>'),
      'a => [b, b]',
    ],
    [
      `${nodes}<page id="h"><referencePlace id="r" ref="q"/><referencePlace id="q" ref="b"/>${arc('t', 'r')}</page>${arc('a', 't')}`,
      'a -> b',
    ],
    [
      nodes + arc('a', 't', `<inscription>${at(1, 2)}</inscription><tagged><value>false</value></tagged>`),
      '?a | channel b',
    ],
    [nodes + arc('a', 't', `${label('name', 'x')}<toolspecific tool="ProM" localNodeID="7"/>`), '?a | channel b'],
    [place('__proto__') + place('constructor'), 'channel proto, constructor'],
  ])('reads case %#', (content, process) => expect(printNet(read(content).net)).toBe(process));

  it('reads prefixed names', () => {
    const prefixed = pnml(bridge).replace(/<(\/?)/g, '<$1p:');
    expect(printNet(readPnml(`\n${prefixed}`).nets[0].net)).toBe('a -> b');
  });

  it('keeps a drawing, with y upwards and arcs about one unit long', () => {
    const { layout } = read(
      `${place('a', at(0, 40))}<transition id="t">${at(40, 40)}</transition>${place('b', at(40, 120))}${arc('a', 't')}${arc('t', 'b')}`,
    );
    expect([...layout.channels.values(), ...layout.distributors.values()]).toEqual([
      { x: 0, y: -1 },
      { x: 1, y: -3 },
      { x: 1, y: -1 },
    ]);
  });

  it('makes legal and distinct names, and says so', () => {
    const titles = ['Buffer 2', 'P1', 'p1', 'p1', '7', 'check', '→', 'Ärger'];
    const imported = read(titles.map((title, i) => place(`i${i}`, label('name', title))).join(''));
    expect(printNet(imported.net)).toBe("channel buffer2, p1', p1, p1'', p7, p_check, p, ärger");
    expect(imported.notes.join()).toContain('`Buffer 2` is `buffer2`');
  });

  it.each([
    [place('a', label('initialMarking', '3')), 'Its tokens were 3 in `a`'],
    [place('a', '<initialMarking><value>Red,1</value></initialMarking>'), '`Red,1` in `a`'],
    [place('a', '<toolspecific tool="Other"/>'), 'the data of `Other`'],
    ...['<color>red</color>', '<bend x="1" y="2"/>', '<inhibitor>false</inhibitor><type>normal</type>', 'c7f1'].map(
      (data) => [nodes + arc('a', 't', `<toolspecific tool="X" version="1">${data}</toolspecific>`), 'the data of `X`'],
    ),
    [
      nodes + arc('a', 't', '<inscription><text>1</text><toolspecific tool="X"><font/></toolspecific></inscription>'),
      '`X`',
    ],
    [bridge.replace('<transition id="t"/>', `<transition id="t">${label('rate', '2')}</transition>`), '`rate`'],
    [`${bridge}<transition id="u"/>${arc('a', 'u')}${arc('u', 'b')}`, 'count once: `u`'],
  ])('notes what it leaves out, case %#', (content, note) => expect(read(content).notes.join()).toContain(note));

  it.each([
    [pnml(nodes), 'transition `t` has no input place'],
    [pnml(bridge + arc('b', 't')), 'transition `t` has 2 input places (`a`, `b`)'],
    [pnml(nodes + arc('a', 't', label('inscription', '2'))), 'the arc from `a` to transition `t` has the weight 2'],
    [pnml(nodes + arc('a', 't', label('inscription', 'x'))), 'The arc from `a` to `t` has the weight `x`'],
    [pnml(nodes + arc('a', 't', '<type value="inhibitor"/>')), 'The arc from `a` to `t` is of the kind `inhibitor`'],
    [pnml(nodes + arc('a', 't', label('arctype', 'reset'))), 'is of the kind `reset`'],
    [pnml(`${bridge}<inhibitorArc id="i" source="b" target="t"/>`), '`i` is an arc of the kind `inhibitorArc`'],
    [
      pnml(nodes + arc('a', 't', '<inscription><test><value>1</value></test></inscription>')),
      '`test` in its `inscription`',
    ],
    [
      pnml(bridge + arc('t', 'b', '<inscription><value><object>2</object></value></inscription>')),
      '`object` in its `value`',
    ],
    [pnml(nodes + arc('a', 't', '<inscription kind="read"><text>1</text></inscription>')), '`kind` in its'],
    [pnml(nodes + arc('a', 't', '<type><inhibitor/></type>')), '`inhibitor` in its `type`'],
    [pnml(nodes + arc('a', 't', `<type value="normal"/>${label('arctype', 'read')}`)), 'is of the kind `read`'],
    [pnml(nodes + arc('a', 't', '<read/>')), 'The arc from `a` to `t` has `read`, which'],
    [pnml(`${nodes}<arc source="a" target="t" inhibitor="true"/>`), 'has `inhibitor`, which'],
    [pnml(nodes + arc('a', 't', '<toolspecific tool="X"><reset/></toolspecific>')), '`reset` in the data of `X`'],
    ...[
      ['<arcType>special</arcType>', 'special'],
      ['<style><line isReadArc="true"/></style>', 'isReadArc'],
      ['<property name="sort" value="INHIBITOR"/>', 'INHIBITOR'],
      ['<property name="arcType" value="I"/>', 'I'],
      ['<multiplicity>2</multiplicity>', 'multiplicity'],
      ['test', 'test'],
    ].map(([data, mark]) => [
      pnml(nodes + arc('a', 't', `<toolspecific tool="X">${data}</toolspecific>`)),
      `\`${mark}\` in the data`,
    ]),
    [pnml(`${bridge}<page id="t"><net>${bridge}</net></page>`), '`t` is a subprocess'],
    [pnml(nodes + arc('a', 't', 'read')), 'holds the text `read`'],
    [pnml(bridge + arc('t', 'b', label('inscription', '1') + label('weight', '2'))), 'two weights, 1 and 2'],
    [pnml(`${bridge}<toolspecific tool="X">${arc('b', 't')}</toolspecific>`), '`e` is an arc inside'],
    [pnml(`${bridge}<reads source="b" target="t"/>`), 'There is an arc of the kind `reads`'],
    [pnml(`${bridge}<toolspecific tool="X"><resetArcs><ref id="e"/></resetArcs></toolspecific>`), 'kind `resetArcs`'],
    [pnml(`${bridge}<toolspecific tool="X"><inhibitor arc="e"/></toolspecific>`), 'kind `inhibitor`'],
    [pnml(nodes + arc('a', 'b')), 'joins two places'],
    [pnml(nodes + arc('a', 'z')), 'has the target `z`'],
    [pnml(`${nodes}<referencePlace id="r" ref="r"/>${arc('r', 't')}`), 'has the source `r`'],
    [pnml(place('a') + place('a')), 'Two nodes have the ID `a`'],
    [pnml(place('a', label('capacity', '3'))), 'Place `a` has the capacity `3`'],
    [pnml(place('a', '<hlinitialMarking/>')), 'coloured net'],
    [pnml(bridge + arc('t', 'b', label('inscription', '99999999999'))), 'limit of 200,000 arcs'],
    [pnml(place('a', '<toolspecific tool="commnet" version="3"/>')), 'newer version'],
    [pnml('<page>'.repeat(50_000) + '</page>'.repeat(50_000)), 'nested too deeply'],
    [pnml(bridge).slice(0, -3), 'not well-formed XML'],
    [`<!DOCTYPE pnml [<!ENTITY e "text">]>${pnml(place('a', label('name', '&e;')))}`, 'not well-formed XML'],
    ['<svg/>', 'not PNML'],
  ])('refuses case %#', (text, fault) => expect(readPnml(text).error).toContain(fault));
});

describe('opening PNML', () => {
  const draftOf = (source) => ({ source, layouts: { left: emptyLayout, right: emptyLayout }, options: { claim: 0 } });
  const open = (text, source, side) => openFile(Buffer.from(text), draftOf(source), side);

  it('replaces one side, and keeps the rest of the text', () => {
    const { draft, notes } = open(
      pnml(bridge),
      'N = ?a # mine\nsemantics async\ncheck N ~~ N up to loss in b',
      'right',
    );
    expect(draft.source).toBe("N = ?a # mine\nN' = a -> b\n\nsemantics async\ncheck N ~~ N' up to loss in b");
    expect(notes.at(-1)).toContain('losers at `b`');
  });

  it('replaces what an earlier import brought', () => {
    const once = open(pnml(bridge), 'check ?a ~~ 0', 'right').draft.source;
    expect(open(pnml(bridge), once, 'right').draft.source).toBe(once);
    expect(open(pnml(place('c')), once, 'right').draft.source).toBe('N = channel c\n\ncheck ?a ~~ N');
  });

  it('makes a claim of two nets', () => {
    const { draft } = open(`<pnml>${net(bridge)}${net(place('c'))}</pnml>`, 'check 0 ~ 0', 'left');
    expect(draft.source).toBe("N = a -> b\n\nN' = channel c\n\ncheck N ~~ N'\n");
  });

  it('refuses three nets, and a source with an error', () => {
    expect(open(`<pnml>${net('').repeat(3)}</pnml>`, 'check 0 ~ 0', 'left').error).toContain('3 nets');
    expect(open(pnml(bridge), 'check', 'left').error).toContain('Mend the error');
  });
});
