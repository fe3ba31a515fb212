// Writes the guide's table of shortcuts from the command list. A test checks that it is up to date.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { projectRoot } from '../script.ts';
import { withShortcutTable } from './shortcut-table.ts';

const guide = join(projectRoot, 'docs', 'guide.md');
await writeFile(guide, withShortcutTable(await readFile(guide, 'utf8')));
