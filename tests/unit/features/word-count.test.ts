import { expect, test, vi } from 'vitest';
import { textBlocksOf } from '../../../shared/editing/text-blocks.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { countWords, WordCount } from '../../../shared/features/word-count/word-count.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { setData } from '../support/notation.ts';

function finish(counter: WordCount) {
  const steps = counter.count();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

test.each([
  ['', 0],
  ['  don’t re-run 3.14 – now ', 4],
  ['one—two', 2],
  ['日本語 text', 4],
])('%j has %i words', (text, count) => expect(countWords(text)).toBe(count));

test('follows edits and the selection, and reads only the blocks that changed', () => {
  const { model } = createEditor('html');
  setData(
    model,
    '<paragraph>a [b</paragraph><blockQuote><paragraph>c d</paragraph></blockQuote><paragraph>e] f</paragraph>',
  );
  const counter = new WordCount(model);
  expect(finish(counter)).toEqual({ total: 6, selected: 4 });

  const [first, second] = textBlocksOf(model);
  const reads = vi.spyOn(second!, 'getFlatText');
  model.change((writer) => writer.insertText('x y ', undefined, first!, 0));
  expect(finish(counter).total).toBe(8);
  model.change((writer) => writer.insertText('zz', undefined, first!, 0));
  model.change((writer) => writer.split(ModelPosition.at(first!, 1)));
  expect(finish(counter).total).toBe(9);
  model.undo();
  expect(finish(counter).total).toBe(8);
  expect(reads).not.toHaveBeenCalled();
});
