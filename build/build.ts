import { buildAll } from './bundles.ts';
import { runScript } from './script.ts';

await runScript(buildAll);
