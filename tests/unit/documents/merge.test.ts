import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSnapshots } from '../../../main/documents/merge/blocks.ts';
import { mergeTexts } from '../../../main/documents/merge/text.ts';
import { htmlFormat } from '../../../main/formats/html/index.ts';
import { markdownFormat } from '../../../main/formats/markdown/index.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';

/** Words are paragraphs, and `(a,b)` is a quote that holds two. */
function snapshot(text: string, ...markers: MarkerJSON[]): Snapshot {
  const block = (word: string): ElementJSON =>
    word.startsWith('(')
      ? { name: 'blockQuote', children: word.slice(1, -1).split(',').map(block) }
      : { name: 'paragraph', children: [{ data: word }] };
  return { root: { name: '$root', children: text.split(' ').filter(Boolean).map(block) }, markers };
}

function show(node: NodeJSON): string {
  if ('data' in node) return node.data;
  const children = (node.children ?? []).map(show);
  return node.name === 'blockQuote' ? `(${children.join()})` : children.join(' ');
}

function merge(base: string, mine: string, theirs: string) {
  const merged = mergeSnapshots({ base: snapshot(base), mine: snapshot(mine), theirs: snapshot(theirs) });
  return merged && show(merged.root);
}

test.each([
  ['a b c', 'A b c', 'a b C', 'A b C'],
  ['a b', 'A b', 'a B', 'A B'],
  ['a b', 'a x b', 'a B', 'a x B'],
  ['a b', 'A b', 'a x b', 'A x b'],
  ['a b c', 'a c', 'a b C', 'a C'],
  ['a b', 'A b', 'A b', 'A b'],
  ['a b', 'A B', 'A b', 'A B'],
  ['a (b,c) d', 'a (B,c) d', 'a (b,c,x) d', 'a (B,c,x) d'],
  ['a b', 'A b', 'X b', null],
  ['a b', 'b', 'A b', null],
  ['a b', 'a x b', 'a y b', null],
  ['(a,b)', '(A,b)', '(X,b)', null],
])('%s with mine %s and theirs %s gives %s', (base, mine, theirs, expected) => {
  expect(merge(base, mine, theirs)).toBe(expected);
});

test('comments of both sides move with their blocks', () => {
  const comment = (name: string, block: number) => ({ name, start: [block, 0], end: [block, 1], data: name });
  const merged = mergeSnapshots({
    base: snapshot('aa bb cc'),
    mine: snapshot('aa bb cc', comment('comment:mine', 2)),
    theirs: snapshot('new aa bb cc', comment('comment:theirs', 2)),
  });
  expect(merged?.markers).toEqual([comment('comment:theirs', 2), comment('comment:mine', 3)]);
  expect(JSON.stringify(merged?.root)).not.toContain('marker');
});

test('a merge never loses a block that one side wrote, nor brings back one that a side removed', () => {
  const edits = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'change', 'remove', 'add'), {
    minLength: 6,
    maxLength: 6,
  });
  const base = ['0', '1', '2', '3', '4', '5'];
  const apply = (side: string, list: string[]) =>
    base.flatMap(
      (word, index) =>
        ({ keep: [word], change: [side + word], remove: [], add: [word, `${side}+${word}`] })[list[index]!] ??
        [],
    );
  let mergedCount = 0;
  fc.assert(
    fc.property(edits, edits, (myEdits, theirEdits) => {
      const [mine, theirs] = [apply('m', myEdits), apply('t', theirEdits)];
      const merged = merge(base.join(' '), mine.join(' '), theirs.join(' '));
      if (merged === null) return;
      mergedCount++;
      const expected = [...new Set([...mine, ...theirs])].filter(
        (word) => !base.includes(word) || (mine.includes(word) && theirs.includes(word)),
      );
      expect(merged.split(' ').filter(Boolean).sort()).toEqual(expected.sort());
    }),
    { seed: 6, numRuns: 1000 },
  );
  expect(mergedCount).toBeGreaterThan(200);
});

test.each([
  ['a\nb\n', 'A\nb\n', 'a\nB\n', 'A\nB\n'],
  ['a\nb\n', 'A\nb\n', 'a\r\nb\r\n', 'A\r\nb\r\n'],
  ['a\n', 'a\nmine\n', 'a\ntheirs\n', 'a\nmine\ntheirs\n'],
  ['| a | b |\n', '| A | b |\n', '| a | B |\n', '| A | B |\n'],
  ['a b\n', 'A b\n', 'a B\n', null],
  ['a\nb\n', 'b\n', 'A\nb\n', null],
  ['a\n', 'a\nx\nmine\n', 'a\nx\ntheirs\n', null],
])('the Markdown %j with mine %j and theirs %j gives %j', (base, mine, theirs, expected) => {
  expect(mergeTexts({ base, mine, theirs }, markdownFormat.dialect)).toBe(expected);
});

test('HTML that is all on one line merges by its blocks', () => {
  const texts = { base: '<p>a</p><p>b</p>', mine: '<p>A</p><p>b</p>', theirs: '<p>a</p><p>B</p>' };
  expect(mergeTexts(texts, htmlFormat.dialect)).toBe('<p>A</p><p>B</p>');
});
