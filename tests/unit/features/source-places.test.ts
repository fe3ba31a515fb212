import { expect, test } from 'vitest';
import { counterpartOf, Words } from '../../../renderer/features/source/counterpart.ts';

/** The other text with a caret where the first has its own. */
function carry(marked: string, other: string) {
  const text = other.replace('‸', '');
  const offset = counterpartOf(new Words(marked.replace('‸', '')), marked.indexOf('‸'), new Words(text));
  return `${text.slice(0, offset)}‸${text.slice(offset)}`;
}

test.each([
  ['one t‸wo', 'one **t‸wo**'],
  ['Title\n‸Text', '# Title\n\n> ‸Text'],
  ['One.‸\nTwo', '<p><b>One</b>.‸</p>\n<p>Two</p>'],
  ['same\nsa‸me\nsame', '- same\n- sa‸me\n- same'],
  ['see docs and do‸cs here', 'see [docs](/docs/a) and do‸cs here'],
  ['Home\nA ‸p here', '<title>Home</title><h1>Home</h1>\n<p>A ‸p here</p>'],
])('a caret goes both ways between %j and %j', (page, source) => {
  expect([carry(page, source), carry(source, page)]).toEqual([source, page]);
});

test.each([
  ['a [link](http://exa‸mple.com) b', 'a link‸ b'],
  ['One\n\n#‸# Two', 'One\n‸Two'],
  ['<ht‸ml><p>One', '‸One'],
  ['‸', '‸'],
])('from the markup in %j it goes to the nearest word', (source, page) => {
  expect(carry(source, page)).toBe(page);
});
