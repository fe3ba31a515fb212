import { expect, test } from 'vitest';
import { textBlocksOf } from '../../../shared/editing/text-blocks.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { wordsToCheck } from '../../../shared/features/spelling/words.ts';
import { setData } from '../support/notation.ts';

test.each([
  ['“Don’t” re-run, a Word.', ['Don’t', 're', 'run', 'Word']],
  ['spl<$text bold="true">it</$text> <$text code="true">skipd</$text>', ['split']],
  ['NASA iPhone x86 snake_case me@example.org https://a.b/cd /usr/bin file.txt and/or', ['and', 'or']],
])('the words to check in %s', (content, words) => {
  const { model } = createEditor('html');
  setData(model, `<paragraph>${content}</paragraph>`);
  const [block] = textBlocksOf(model);
  expect(wordsToCheck(block!, 0, block!.maxOffset).map(({ text }) => text)).toEqual(words);
});
