import { existsSync, readFileSync } from 'node:fs';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { DebugLogger } from 'builder-util';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const text = readFileSync('electron-builder.yml', 'utf8');
const validate = (config: object) => validateConfiguration(config, new DebugLogger(false));

test("the installers' configuration fits electron-builder's schema", async () => {
  await expect(validate(parse(text))).resolves.toBeUndefined();
  await expect(validate({ ...parse(text), mac: { hardened: true } })).rejects.toThrow('configuration.mac');
});

test('the files that it names exist', () => {
  const paths = text.match(/build\/\S+/g) ?? [];
  expect(paths.length).toBeGreaterThan(0);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});
