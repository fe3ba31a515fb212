import { readdirSync, readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { importDirection } from '../../../build/checks/import-direction.js';

test('no two types of the product share a name', () => {
  const files = ['shared', 'main', 'preload', 'renderer']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /\.tsx?$/.test(file));
  const names = files.flatMap((file) =>
    Array.from(
      readFileSync(file, 'utf8').matchAll(/^(?:export )?(?:abstract )?(?:class|interface|type) (\w+)/gm),
      ([, name]) => name,
    ),
  );
  expect(names.length).toBeGreaterThan(300);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test.each([
  ['renderer/shell/a.js', '../features/link/index.tsx', 'layer'],
  ['renderer/input/a.js', '../../shared/features/link/commands.ts', 'feature'],
  ['renderer/widgets/a.js', '../../shared/model/model.ts', 'widget'],
  ['renderer/session/a.js', '../../main/index.ts', 'process'],
  ['main/formats/a.js', '../documents/document.ts', 'layer'],
  ['main/elsewhere/a.js', '../files/hash.ts', 'unplaced'],
  ['shared/model/a.js', '../features/link/index.ts', 'layer'],
  ['renderer/features/link/a.js', '../../shell/face.ts', undefined],
])('the linter’s verdict on %s importing %s is %s', async (filePath, target, messageId) => {
  const linter = new ESLint({
    overrideConfigFile: true,
    overrideConfig: {
      plugins: { deckle: { rules: { direction: importDirection } } },
      rules: { 'deckle/direction': 'error' },
    },
  });
  const [result] = await linter.lintText(`import '${target}';`, { filePath });
  expect(result?.messages[0]?.messageId).toBe(messageId);
});
