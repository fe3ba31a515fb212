import { expect, test } from 'vitest';
import { selectionAsMarkdown } from '../../../main/formats/excerpt.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { open, textBlocksOf } from './support.ts';

function copy(content: string, format: DocumentFormat, first: string, last: string) {
  const { model, source } = open(content, format);
  const [start, end] = [first, last].map((text, isEnd) => {
    const block = textBlocksOf(model.root).find((each) => each.getFlatText().includes(text))!;
    return ModelPosition.at(block, block.getFlatText().indexOf(text) + isEnd * text.length);
  });
  model.change((writer) => writer.setSelection(new ModelRange(start, end)));
  return selectionAsMarkdown(model, source);
}

test.each<[DocumentFormat, string, string, string, string]>([
  [
    'markdown',
    'A\n===\n\n* one __two__\n  three\n* four\n\nZ\n',
    'A',
    'four',
    'A\n===\n\n* one __two__\n  three\n* four',
  ],
  ['markdown', '---\na: b\n---\n\none _two_ three\n', 'two', 'three', '_two_ three'],
  ['markdown', 'see [docs][d] now\n\nZ\n\n[d]: /docs\n', 'see', 'now', 'see [docs](/docs) now'],
  ['markdown', 'one[^a] two\n\nZ\n\n[^a]: Note.\n', 'one', 'two', 'one[^a] two\n\n[^a]: Note.'],
  ['markdown', '# All\n\nof it\n', '', '', '# All\n\nof it'],
  ['html', '<h2>Head</h2><p>a <i>b</i> c*d</p><p>Z</p>', 'Head', 'b', '## Head\n\na *b*'],
])('Copy as Markdown from %s %j', (format, content, first, last, copied) => {
  expect(copy(content, format, first, last)).toBe(copied);
});
