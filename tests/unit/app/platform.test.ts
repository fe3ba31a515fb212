import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MenuItemConstructorOptions } from 'electron';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../../main/app/arguments.ts';
import { menuTemplate } from '../../../main/windows/menu-template.ts';
import { fitFrame } from '../../../main/workspace/frame.ts';
import { StoredFile } from '../../../main/workspace/stored-file.ts';
import { COMMAND_IDS } from '../../../shared/catalogue/commands.ts';
import { Keymap, shortcutLabel, shortcutsOf, type KeyPress } from '../../../shared/catalogue/shortcuts.ts';
import { settingsSchema } from '../../../shared/protocol/settings.ts';
import { temporaryFolder } from '../support/folder.ts';

test('the command line gives files relative to where it was typed', () => {
  const url = pathToFileURL(resolve('/x/a b.md')).href;
  const argv = [
    'electron',
    '--no-sandbox',
    '.',
    '--vim',
    'é è.md',
    '--user-data-dir=Data',
    url,
    '--',
    '-dash.md',
  ];
  expect(parseArguments(argv, { hasAppFolder: true, folder: resolve('/home') })).toEqual({
    files: ['/home/é è.md', '/x/a b.md', '/home/-dash.md'].map((path) => resolve(path)),
    userData: resolve('/home/Data'),
    vim: true,
  });
  expect(parseArguments(['deckle', 'a.md'], { folder: resolve('/') }).files).toEqual([resolve('/a.md')]);
});

test('a remembered frame is kept on a screen that exists', () => {
  const screens = [{ x: 0, y: 0, width: 1000, height: 700 }];
  const frame = { x: 50, y: 40, width: 800, height: 600 };
  expect(fitFrame(frame, screens)).toEqual(frame);
  expect(fitFrame({ x: 2000, y: 40, width: 1600, height: 600 }, screens)).toEqual({
    width: 1000,
    height: 600,
  });
});

describe.each([false, true])('with isMac %s', (isMac) => {
  const flatten = (items: MenuItemConstructorOptions[]): MenuItemConstructorOptions[] =>
    items.flatMap((item) => (Array.isArray(item.submenu) ? flatten(item.submenu) : [item]));
  const menus = menuTemplate({ isMac, recentFiles: [], run() {}, openFile() {} });

  test('every command is in the menus once', () => {
    expect(
      flatten(menus)
        .flatMap(({ id }) => id ?? [])
        .sort(),
    ).toEqual(COMMAND_IDS.toSorted());
  });

  test('Quit is where the system has it', () => {
    expect(menus[0]?.label).toBe(isMac ? 'Deckle' : '&File');
    expect(flatten(menus.slice(0, 1)).at(-1)).toMatchObject({
      id: 'quit',
      accelerator: isMac ? 'Cmd+Q' : 'Ctrl+Q',
    });
  });

  test('no two commands share a shortcut', () => {
    const all = COMMAND_IDS.flatMap((id) => shortcutsOf(id, isMac)).map((keys) =>
      keys
        .replace('Mod', isMac ? 'Cmd' : 'Ctrl')
        .split('+')
        .sort()
        .join(),
    );
    expect(all.filter((keys, index) => all.indexOf(keys) !== index)).toEqual([]);
  });
});

test.each<[Partial<KeyPress>, string | undefined, boolean?]>([
  [{ ctrlKey: true, key: 's', code: 'KeyS' }, 'save'],
  [{ ctrlKey: true, key: 'S', code: 'KeyS' }, 'save'],
  [{ ctrlKey: true, key: 'ы', code: 'KeyS' }, 'save'],
  [{ ctrlKey: true, key: 'z', code: 'KeyW' }, 'undo'],
  [{ ctrlKey: true, key: 'r', code: 'KeyS' }, undefined],
  [{ ctrlKey: true, shiftKey: true, key: '*', code: 'Digit8' }, 'bulletedList'],
  [{ ctrlKey: true, altKey: true, key: '²', code: 'Digit2' }, undefined],
  [{ ctrlKey: true, key: 'v', code: 'KeyV' }, undefined],
  [{ altKey: true, key: 'ArrowUp', code: 'ArrowUp' }, 'moveRowsUp'],
  [{ metaKey: true, altKey: true, key: '™', code: 'Digit2' }, 'heading2', true],
  [{ ctrlKey: true, key: 'b', code: 'KeyB' }, undefined, true],
])('%o runs %s', (press, id, isMac = false) => {
  const released = { key: '', code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  expect(new Keymap(isMac).find({ ...released, ...press })).toBe(id);
});

test('shortcuts are written as each system writes them', () => {
  expect([shortcutLabel('saveAs', false), shortcutLabel('saveAs', true)]).toEqual(['Ctrl+Shift+S', '⇧⌘S']);
});

test.each(['{"theme": "da', '{"theme": 5}', '{"version": 2}', 'null'])(
  'settings of %s are set aside',
  async (text) => {
    const path = temporaryFolder()('settings.json');
    const problems: string[] = [];
    const file = new StoredFile(path, v.partial(settingsSchema), (problem) => problems.push(problem));
    writeFileSync(path, text);
    expect([file.read(), problems.length, readFileSync(`${path}.damaged-1`, 'utf8')]).toEqual([
      undefined,
      1,
      text,
    ]);
    await file.write({ theme: 'dark' });
    expect(file.read()).toEqual({ theme: 'dark' });
  },
);
