import { describe, expect, test } from 'vitest';
import { textBlocksOf } from '../../../shared/editing/text-blocks.ts';
import { Matches, replaceRanges } from '../../../shared/features/find/matches.ts';
import { compile, replacementsFor, search, type Query } from '../../../shared/features/find/search.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { getData, setData, stringify } from '../support/notation.ts';

const PLAIN = { isCaseSensitive: false, isWholeWord: false, isRegExp: false };
const REGEXP = { isRegExp: true };

function find(content: string, text: string, options: Partial<Query> = {}) {
  const { model } = createEditor('html');
  setData(model, content);
  const query = { ...PLAIN, text, ...options };
  const blocks = textBlocksOf(model);
  const texts = blocks.map((block) => block.getFlatText());
  const matches = new Matches(blocks, search(texts, query));
  const ranges = matches.within(ModelRange.in(model.root));
  const replace = (template: string) => {
    replaceRanges(model, ranges, replacementsFor(texts, query, template));
    return getData(model, { withoutSelection: true });
  };
  return { model, matches, shown: stringify(model.root, ranges), replace };
}

const p = (content: string) => `<paragraph>${content}</paragraph>`;
const bold = (content: string) => `<$text bold="true">${content}</$text>`;

describe('finding', () => {
  test.each<[string, string, Partial<Query>]>([
    ['[Cat] con[cat] [CAT]', 'cat', {}],
    ['Cat con[cat] CAT', 'cat', { isCaseSensitive: true }],
    ['[Cat] concat caté [cat].', 'cat', { isWholeWord: true }],
    ['[a.b(] axb(', 'a.b(', {}],
    ['[it’s\u00A0so]', "it's so", {}],
    ['[ab] [a] abc', 'a|ab', { isRegExp: true, isWholeWord: true }],
    ['[12-3] x', String.raw`\d+\-\d`, REGEXP],
    ['😀[aa]😀', 'a*', REGEXP],
    [`a [b${bold('c]d')}`, 'bc', {}],
    ['a<imageInline></imageInline>b [a-b]', 'a.b', REGEXP],
  ])('%s', (marked, text, options) => {
    expect(find(p(marked.replace(/[[\]]/g, '')), text, options).shown).toBe(p(marked));
  });

  test('knows the matches round a position, at any depth', () => {
    const { model, matches } = find(`${p('a')}<blockQuote>${p('a [a] a')}</blockQuote>${p('a')}`, 'a');
    const { range } = model.selection.main;
    expect([matches.size, matches.indexOf(range), matches.indexFrom(range.end)]).toEqual([5, 2, 3]);
    expect(matches.within(ModelRange.in(model.root, 1, 2))).toHaveLength(3);
  });

  test('refuses a broken expression, also one that the whole-word wrapping would mend', () => {
    expect(() => compile({ ...PLAIN, text: 'a)(b', isRegExp: true, isWholeWord: true })).toThrow(SyntaxError);
  });
});

describe('replacing', () => {
  test.each([
    [
      'John Smith',
      String.raw`(\w+) (?<last>\w+)`,
      '$<last>, $1 $$ $& $3 $10',
      'Smith, John $ John Smith $3 John0',
    ],
    [`foo ${bold('bar')}`, 'foo bar', 'foo baz!', `foo ${bold('baz!')}`],
    [`${bold('cat')} cat`, 'cat', 'cats', `${bold('cats')} cats`],
    [`a ${bold('cat')}`, 'cat', 'bobcat', `a ${bold('bobcat')}`],
    ['a, b', ', ', String.raw`\n`, 'a<softBreak></softBreak>b'],
    ['😀😀', '😀', '😁', '😁😁'],
  ])('%s', (content, text, template, result) => {
    expect(find(p(content), text, REGEXP).replace(template)).toBe(p(result));
  });

  test('takes a plain template as it is, and is one undo step', () => {
    const { model, replace } = find(p('a a') + p('a'), 'a');
    expect(replace('$&')).toBe(p('$& $&') + p('$&'));
    model.undo();
    expect(getData(model, { withoutSelection: true })).toBe(p('a a') + p('a'));
  });
});
