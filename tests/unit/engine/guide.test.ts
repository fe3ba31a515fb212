import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import * as deckle from '../../../shared/index.ts';

it('the example of the engine’s guide prints what it says', () => {
  const guide = readFileSync(new URL('../../../docs/engine.md', import.meta.url), 'utf8');
  const [, example] = /```js\n([^]*?)```/.exec(guide)!;
  const log = vi.fn();
  new Function('deckle', 'console', example.replace(/import (\{[^}]*\}) from 'deckle'/, 'const $1 = deckle'))(
    deckle,
    { log },
  );
  expect(log.mock.calls).toEqual([[/\/\/ (.*)\n$/.exec(example)![1]]]);
});
