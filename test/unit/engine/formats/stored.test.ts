import * as fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../../../src/engine/formats/link.ts';
import { editSource } from '../../../../src/engine/editing/edit-source.ts';
import { readNetFile, writeNetFile } from '../../../../src/engine/formats/net-file.ts';
import { openFile } from '../../../../src/engine/formats/open.ts';
import { readPnml } from '../../../../src/engine/formats/pnml/read.ts';
import { writePnml } from '../../../../src/engine/formats/pnml/write.ts';
import { netsOf } from '../../../../src/engine/net/claim.ts';
import { editFault, editLayout, editNet } from '../../../../src/engine/net/edit.ts';
import { emptyLayout } from '../../../../src/engine/net/layout.ts';
import { distributorKey, isDuplicator, isLoser } from '../../../../src/engine/net/net.ts';
import { printClaim } from '../../../../src/engine/net/print.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { arbitraryClaim, arbitrarySource, awkwardShape, sortedNet } from '../../arbitraries.ts';
import { arbitraryChoice, chooseEdit } from '../editing/edits.ts';
import { draft, frozen, linkOf } from './sample.ts';

const noLayouts = { left: emptyLayout, right: emptyLayout };

describe('what earlier releases wrote is still read', () => {
  it('a link', () => expect(decodeLink(frozen('link-v1.txt').trim())).toEqual({ draft }));

  it('a .net file', () => expect(readNetFile(frozen('layout-v1.net'))).toEqual({ draft, notes: [] }));

  it('a PNML file', () => {
    const [{ net, ...rest }] = readPnml(frozen('commnet-v1.pnml')).nets;
    expect(sortedNet(net)).toEqual({
      channels: ['idle', 'new l01', 'r', 's'],
      distributors: ['l01 => []', 'l01 => [l01, l01]', 'l01 {not p}=> [r, r]', 'r => []', 's => [l01]'],
    });
    expect(rest).toEqual({ title: 'M', layout: draft.layouts.left, notes: [] });
  });
});

it('any sequence of edits survives text, link, .net and PNML', async () => {
  const sources = fc.oneof(arbitrarySource, arbitraryClaim(awkwardShape).map(printClaim));
  await fc.assert(
    fc.property(sources, fc.array(arbitraryChoice, { maxLength: 8 }), (start, choices) => {
      let source = start;
      let net = netsOf(readClaims(source).claims[0]).left;
      let layout = {
        channels: new Map(net.channels.map(({ name }, i) => [name, { x: i / 4, y: 3 - i, label: 'below' }])),
        distributors: new Map(net.distributors.map((d, i) => [distributorKey(d), { x: i, y: 0.125 }])),
      };
      for (const choice of choices) {
        const edit = chooseEdit(net, choice);
        if (editFault(net, edit)) continue;
        [source, layout, net] = [
          editSource(source, 0, 'left', edit),
          editLayout(layout, net, edit),
          editNet(net, edit),
        ];
      }
      expect(sortedNet(netsOf(readClaims(source).claims[0]).left)).toEqual(sortedNet(net));

      const edited = { source, layouts: { left: layout, right: emptyLayout }, options: { claim: 0 } };
      expect(decodeLink(encodeLink(edited))).toEqual({ draft: edited });
      expect(openFile(strToU8(writeNetFile(edited)))).toEqual({ draft: edited, notes: [] });

      const imported = openFile(strToU8(writePnml(net, layout, '<M> & "D"')));
      expect(imported.notes).toEqual([]);
      expect(sortedNet(readClaims(imported.draft.source).claims[0].left)).toEqual(sortedNet(net));
      const { channels, distributors } = imported.draft.layouts.left;
      for (const { name } of net.channels) expect(channels.get(name)).toEqual(layout.channels.get(name));
      for (const key of net.distributors.filter((d) => !isLoser(d) && !isDuplicator(d)).map(distributorKey))
        if (layout.distributors.has(key)) expect(distributors.get(key)).toEqual(layout.distributors.get(key));
    }),
    { seed: 5, numRuns: 200 },
  );
});

describe('a link', () => {
  const link = encodeLink(draft);

  it('needs no escaping', () => {
    expect(link).toMatch(/^v1\.[\w-]+$/);
  });

  it('keeps source that has errors', () => {
    const broken = { ...draft, source: 'check \ud800 \0 <script>\r\n' };
    expect(decodeLink(encodeLink(broken))).toEqual({ draft: broken });
  });

  it('survives a mail program', () => {
    expect(decodeLink(`#${link.slice(0, 70)}%0D%0A${link.slice(70)}).`)).toEqual({ draft });
  });

  it('is refused when cut anywhere', () => {
    for (let end = 0; end < link.length; end++)
      expect(decodeLink(link.slice(0, end)).error).toContain('damaged or cut');
  });

  it('is refused when it is newer', () =>
    expect(decodeLink(link.replace('v1', 'v3')).error).toContain('newer version'));

  it('is refused when it inflates past the limit', () => {
    expect(decodeLink(linkOf(deflateSync(new Uint8Array(30_000_000)))).error).toContain('limit of 5 MB');
    expect(decodeLink(encodeLink({ ...draft, source: ' '.repeat(5_000_001) })).error).toContain('limit of 5 MB');
  });
});

describe('a .net file', () => {
  const saved = writeNetFile(draft);

  it('is plain source to every other reader', () => {
    expect(readClaims(saved).claims).toEqual(readClaims(draft.source).claims);
    expect(writeNetFile({ source: 'check 0 ~ 0', layouts: noLayouts, options: { claim: 0 } })).toBe('check 0 ~ 0');
  });

  it('opens as Windows saves it', () => {
    const bytes = Buffer.from(`\ufeff${saved.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(openFile(bytes)).toEqual({ draft, notes: [] });
  });

  it('keeps text that was added after the layout', () => {
    const opened = readNetFile(`${saved}check 0 ~~ 0\n`).draft;
    expect(opened).toEqual({ ...draft, source: `${draft.source}\ncheck 0 ~~ 0\n` });
  });

  it.each([
    ['is damaged', saved.slice(0, -20)],
    ['is damaged', saved.replace('-0.25', '1e999')],
    ['newer version', saved.replace('commnet-layout 1', 'commnet-layout 3')],
  ])('keeps all its text when the layout fails with %j', (fault, text) => {
    expect(readNetFile(text)).toEqual({
      draft: { source: text, layouts: noLayouts, options: { claim: 0 } },
      notes: [expect.stringContaining(fault)],
    });
  });

  it.each([
    ['is empty', new Uint8Array()],
    ['not text', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0)],
    ['limit of 5 MB', new Uint8Array(5_000_001).fill(32)],
  ])('is refused with %j', (fault, bytes) => expect(openFile(bytes).error).toContain(fault));
});
