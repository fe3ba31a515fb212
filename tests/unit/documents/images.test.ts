import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { imageTypeOf, localImagePath } from '../../../main/files/images.ts';

test.each([
  ['p.png', '/docs/p.png'],
  ['../my%20images/é.png?v=2#top', '/my images/é.png'],
  ['100%.png', '/docs/100%.png'],
  ['//host/share/p.png', null],
  ['\\\\host\\share\\p.png', null],
  ['file://host/share/p.png', null],
  ['file:////host/share/p.png', null],
  ['ftp://host/p.png', null],
])('%s in /docs/a.md is %s', (src, path) => {
  expect(localImagePath(resolve('/docs/a.md'), src)).toBe(path && resolve(path));
});

test('a relative source means nothing in a document with no file', () => {
  expect(localImagePath(null, 'p.png')).toBeNull();
});

test.each([
  ['\x89PNG\r\n', 'image/png'],
  ['<?xml version="1.0"?>\n<!-- c -->\n<svg xmlns="x">', 'image/svg+xml'],
  ['notes about <svg >', undefined],
  ['BMW owners', undefined],
])('%j is %s', (start, type) => {
  expect(imageTypeOf(Buffer.from(start, 'latin1'))?.type).toBe(type);
});
