#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

if (existsSync(new URL('../dist/cli/deckle.cjs', import.meta.url))) {
  createRequire(import.meta.url)('../dist/cli/deckle.cjs');
} else {
  console.error('deckle: This checkout is not built yet. Run `npm run build` in it.');
  process.exitCode = 1;
}
