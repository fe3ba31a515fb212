// Usage: npm run test:cases -- FOLDER [--verbose]
import { resolve } from 'node:path';
import { replayFolder } from './replay.ts';

const [folder] = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const files = folder ? replayFolder(resolve(process.env.INIT_CWD ?? '.', folder)) : [];
if (!files.length) {
  console.error('Name a folder of recorded cases: npm run test:cases -- FOLDER [--verbose]');
  process.exit(1);
}

let [agreeing, differing] = [0, 0];
for (const { file, results } of files) {
  const differences = results.filter(({ agrees }) => !agrees);
  agreeing += results.length - differences.length;
  differing += differences.length;
  console.log(`${file}: ${results.length - differences.length} of ${results.length} agree`);
  for (const { testCase, expected, actual } of process.argv.includes('--verbose') ? differences : []) {
    const show = (value: unknown) => (value instanceof Error ? value.stack : JSON.stringify(value));
    console.log(`  ${testCase.id} ${testCase.kind} ${testCase.doc ?? ''} ${testCase.fragment ?? ''}`);
    console.log(`    recorded ${show(expected)}\n    ours     ${show(actual)}`);
  }
}
console.log(`${agreeing} agree, ${differing} differ`);
