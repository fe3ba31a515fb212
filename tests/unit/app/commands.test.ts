import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withShortcutTable } from '../../../build/docs/shortcut-table.ts';
import { localDefaults } from '../../../main/workspace/local-defaults.ts';
import { COMMAND_IDS, commandOf } from '../../../shared/catalogue/commands.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { completeAddress } from '../../../shared/features/link/complete-address.ts';

test('the guide lists the shortcuts as they are; `npm run docs` brings it up to date', () => {
  const guide = readFileSync('docs/guide.md', 'utf8');
  expect(guide).toContain('| Bold | `Ctrl+B` | `⌘B` |');
  expect(withShortcutTable(guide)).toBe(guide);
});

test('every engine command that the list names exists in some format', () => {
  const editors = [createEditor('html'), createEditor('docx')];
  const exists = (name: string) => editors.some((editor) => Reflect.get(editor, 'commands').has(name));
  const names = COMMAND_IDS.map(commandOf).flatMap(({ run, leadsTo }) =>
    'engine' in run ? run.engine[0] : 'pick' in run ? run.pick : (leadsTo ?? []),
  );
  expect(names.filter((name) => !exists(name))).toEqual([]);
});

test.each([
  ['example.org/a?b', 'https://example.org/a?b'],
  ['www.example.se', 'https://www.example.se'],
  ['me@example.org', 'mailto:me@example.org'],
  ['notes.md', 'notes.md'],
  ['#part', '#part'],
  ['http://example.org', 'http://example.org'],
])('the typed address %s becomes %s', (typed, address) => expect(completeAddress(typed)).toBe(address));

test('paper and spelling go by the country', () => {
  expect(localDefaults('US', 'me')).toEqual({ author: 'me', paper: 'Letter', dictionaries: ['en-US'] });
  expect(localDefaults('AU', '')).toMatchObject({ paper: 'A4', dictionaries: ['en-GB'] });
});
