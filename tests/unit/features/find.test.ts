import { describe, expect, test } from 'vitest';
import { Matches } from '../../../shared/features/find/matches.ts';
import { Passages } from '../../../shared/features/find/passages.ts';
import { replaceRanges } from '../../../shared/features/find/replace.ts';
import {
  compile,
  replacementsFor,
  search,
  spansLines,
  type Query,
} from '../../../shared/features/find/search.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { getData, setData, stringify } from '../support/notation.ts';

const PLAIN = { isCaseSensitive: false, isWholeWord: false, isRegExp: false };
const REGEXP = { isRegExp: true };

function find(content: string, text: string, options: Partial<Query> = {}) {
  const { model } = createEditor('html');
  setData(model, content);
  const query = { ...PLAIN, text, ...options };
  const passages = new Passages(model, spansLines(query));
  const { texts } = passages;
  const matches = new Matches(passages, search(texts, query));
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
    ['[caf\u00E9] [cafe\u0301] cafe', 'caf\u00E9', {}],
    ['[caf\u00E9] [cafe\u0301] cafe', 'cafe\u0301', { isCaseSensitive: true }],
    ['[CAF\u00C9] [cafe\u0301] [cafe]', 'cafe', { isWholeWord: true }],
    ['caf\u00E9 cafe\u0301 [cafe]', 'cafe', { isCaseSensitive: true }],
    ['[\u1112\u1161\u11AB] [한]', '한', {}],
    ['мой [мои]', 'мои', {}],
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

describe('across paragraphs', () => {
  const h = (content: string) => `<heading1>${content}</heading1>`;
  const cell = (content: string) => `<tableCell>${p(content)}</tableCell>`;

  test.each<[string, string, Partial<Query>]>([
    [h('one [two') + p('three] four'), 'two\nthree', {}],
    [`${p('[a')}<blockQuote>${p('') + p('b]')}</blockQuote>`, String.raw`a\n+b`, REGEXP],
    [p('a') + p('b'), String.raw`a\s+b`, REGEXP],
    [p('a') + p('b'), String.raw`a[^\n]*\sb`, REGEXP],
    [`${p('a')}<horizontalLine></horizontalLine>${p('b')}`, 'a\nb', {}],
    [`<table><tableRow>${cell('a') + cell('b')}</tableRow></table>`, 'a\nb', {}],
  ])('finds %s', (marked, text, options) => {
    expect(find(marked.replace(/[[\]]/g, ''), text, options).shown).toBe(marked);
  });

  test.each([
    [p('a') + p('b') + p(bold('c')), String.raw`\n`, ' ', p(`a b ${bold('c')}`)],
    [p('a') + p(bold('bb')), String.raw`(.+)\n(.+)`, '$1 $2', p(`a ${bold('bb')}`)],
    [p('a') + p('') + p('') + h('b'), String.raw`\n\n+`, String.raw`\n`, p('a') + h('b')],
    [h('x a') + p('b y'), String.raw`(a)\n(b)`, String.raw`$2\n$1`, h('x b') + p('a y')],
    [p('a') + p('b y'), String.raw`a\nb`, String.raw`1\n2\n3`, p('1') + p('2') + p('3 y')],
    [p('x (a') + p('b') + p('c) y'), String.raw`\((.|\n)*?\)`, '', p('x  y')],
  ])('replaces in %s', (content, text, template, result) => {
    expect(find(content, text, REGEXP).replace(template)).toBe(result);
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
