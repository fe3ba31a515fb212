// Runs generated key sequences through the real `vim`. Usage: record.ts [COUNT [FIRST_SEED [FILE]]]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateSequence } from './generate.ts';
import { RECORDINGS, type Recording } from './replay.ts';

const [count = '1500', firstSeed = '0', file = RECORDINGS] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'deckle-vim-'));
const [text, script, result] = ['text', 'script.vim', 'result'].map((name) => join(folder, name));

/** Each gets a vim of its own, so that no register, pattern or mark carries over. */
function record(seed: number): Recording {
  const { lines, keys } = generateSequence(seed);
  const escaped = keys.replace(/["\\]/g, '\\$&').replace(/<(?=(?:Esc|CR|BS|C-.)>)/g, '\\<');
  writeFileSync(text, `${lines.join('\n')}\n`);
  writeFileSync(
    script,
    `set nojoinspaces backspace=indent,eol,start tabstop=4 shiftwidth=4 nomore noesckeys belloff=all
     function Report()
       call writefile([json_encode([getline(1, '$'), line('.') - 1, charcol('.') - 1])], '${result}')
       qall!
     endfunction
     call feedkeys("${escaped}\\<Esc>:call Report()\\<CR>", 't')`,
  );
  const options = [
    '-u',
    'NONE',
    '-i',
    'NONE',
    '-n',
    '-N',
    '--not-a-term',
    '--cmd',
    'set encoding=utf-8 shortmess+=as',
  ];
  execFileSync('vim', [...options, '-S', script, text], {
    stdio: ['pipe', 'ignore', 'ignore'],
    timeout: 10_000,
  });
  const [after, row, column] = JSON.parse(readFileSync(result, 'utf8'));
  rmSync(result);
  return { seed, lines, keys, after, cursor: [row, column] };
}

const recordings = Array.from({ length: Number(count) }, (_, index) => record(Number(firstSeed) + index));
writeFileSync(file, `${recordings.map((recording) => JSON.stringify(recording)).join('\n')}\n`);
rmSync(folder, { recursive: true });
