const marks = new Map(
  Object.entries({ grave: 0, acute: 1, circ: 2, tilde: 3, uml: 8, ring: 0xa, caron: 0xc, cedil: 0x27 }),
);

const named = new Map(
  Object.entries({
    ...{ amp: '&', quot: '"', apos: "'", lt: '<', gt: '>', nbsp: ' ', szlig: 'ß', aelig: 'æ', AElig: 'Æ' },
    ...{ oslash: 'ø', Oslash: 'Ø', eth: 'ð', ETH: 'Ð', thorn: 'þ', THORN: 'Þ' },
  }),
);

/** Resolves HTML's numeric entities, and the named ones for markup and Latin letters. Others stay as they are. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,8}));/gi, (entity, decimal, hex, name?: string) => {
    if (name) {
      const mark = marks.get(name.slice(1));
      return named.get(name) ?? (mark === undefined ? entity : name[0] + String.fromCharCode(0x300 + mark));
    }
    const code = decimal ? Number(decimal) : parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
