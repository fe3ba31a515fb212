// The list was recorded from release 0.1.0 (0cad0f7) by tests/released/record-api.ts. Additions need no entry.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectRoot } from '../../../build/script.ts';
import * as engine from '../../../shared/index.ts';
import { API_LIST, commandsOf, exportsOf } from '../../released/api.ts';

test('every released export, public member and command is still there', () => {
  const released = readFileSync(API_LIST, 'utf8').trimEnd().split('\n');
  const present = new Set([...exportsOf(projectRoot), ...commandsOf(engine)]);
  expect(released.filter((line) => !present.has(line))).toEqual([]);
});
