import { SaxesParser } from 'saxes';
import { expect } from 'vitest';
import { partsOf } from './word-files.ts';

/** Checks the parts that differ from those of `original` for what makes Word refuse a file. */
export function expectSound(bytes: Uint8Array, original?: Uint8Array) {
  const [parts, before] = [partsOf(bytes), original ? partsOf(original) : {}];
  const all = (text: string | undefined, pattern: RegExp) =>
    Array.from(text?.matchAll(pattern) ?? [], ([, id]) => id).sort();
  for (const [name, xml] of Object.entries(parts)) {
    if (xml === before[name]) continue;
    if (!(name in before) && !/\.rels$|^\[/.test(name))
      expect(parts['[Content_Types].xml']).toContain(`"/${name}"`);
    if (!/\.(xml|rels)$/.test(name)) continue;
    new SaxesParser({ xmlns: true, fileName: name }).write(xml).close();
    const defined: [RegExp, string[]][] = [
      [
        / r:(?:id|embed|link)="([^"]+)"/g,
        all(parts[name.replace(/[^/]+$/, '_rels/$&.rels')], / Id="([^"]+)"/g),
      ],
      [/<w:numId w:val="([1-9]\d*)"/g, all(parts['word/numbering.xml'], /<w:num w:numId="(\d+)"/g)],
      [
        /<w:footnoteReference [^>]*w:id="(\d+)"/g,
        all(parts['word/footnotes.xml'], /<w:footnote [^>]*w:id="(\d+)"/g),
      ],
      [
        /<w:comment(?:Range\w+|Reference) w:id="(\d+)"/g,
        all(parts['word/comments.xml'], /<w:comment [^>]*w:id="(\d+)"/g),
      ],
      [/<w:[pr]Style w:val="([^"]+)"/g, all(parts['word/styles.xml'], /:styleId="([^"]+)"/g)],
    ];
    for (const [use, known] of defined) {
      const tolerated = new Set([...known, ...all(before[name], use)]);
      expect(
        all(xml, use).filter((id) => !tolerated.has(id)),
        `${name} ${use}`,
      ).toEqual([]);
    }
    const faultsIn = (text = '') => {
      const surplus = (start: RegExp, end: RegExp) =>
        Math.abs(all(text, start).length - all(text, end).length);
      const repeats = (pattern: RegExp) => all(text, pattern).length - new Set(all(text, pattern)).size;
      return [
        surplus(/fldCharType="(begin)"/g, /fldCharType="(end)"/g),
        surplus(/<w:(bookmarkStart) /g, /<w:(bookmarkEnd) /g),
        surplus(/<w:(commentRangeStart) /g, /<w:(commentRangeEnd) /g),
        repeats(/<w:bookmarkStart [^>]*w:id="(\d+)"/g),
        repeats(/<w:(?:ins|del) [^>]*w:id="(\d+)"/g),
        repeats(/<wp:docPr [^>]*id="(\d+)"/g),
      ];
    };
    const allowed = faultsIn(before[name]);
    expect(
      faultsIn(xml).map((count, index) => Math.max(count - allowed[index], 0)),
      name,
    ).toEqual([0, 0, 0, 0, 0, 0]);
  }
}
