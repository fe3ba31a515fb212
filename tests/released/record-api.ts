// Usage: npx tsx tests/released/record-api.ts CHECKOUT
// Writes the list that tests/unit/engine/released-api.test.ts holds the engine to. CHECKOUT is the release's source.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { API_LIST, commandsOf, exportsOf } from './api.ts';

const checkout = resolve(process.argv[2]);
const engine = await import(pathToFileURL(join(checkout, 'shared/index.ts')).href);
writeFileSync(API_LIST, `${[...exportsOf(checkout), ...commandsOf(engine)].sort().join('\n')}\n`);
