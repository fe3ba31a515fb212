// Seeded plain-text documents and key sequences. Each step ends in normal mode, whether its command works or not.
import { createRandom, type Random } from '../unit/support/random.ts';

export interface Sequence {
  readonly lines: string[];
  readonly keys: string;
}

const WORDS =
  `the a of cat Dog naïve x1 snake_case two three end. Stop! why? yes, (one) (a (b) c) [i] {k} { } "said" 'it' a-b f(x) "so so" ...`.split(
    ' ',
  );
const CHARACTERS = 'aeto.(c ';
const MOTIONS = 'h j k l w b e W B E 0 ^ $ gg G { } ( ) ; , % n N * # + -'.split(' ');
const OBJECTS = 'w w W s p " \' ( b ) [ {'.split(' ');

function generateLines({ pick, integer }: Random) {
  const line = () =>
    Array.from({ length: integer(1, 7) }, () => pick(WORDS) + pick([' ', ' ', ' ', ' ', '  ']))
      .join('')
      .trimEnd();
  return Array.from({ length: integer(1, 8) }, () =>
    pick([() => '', () => `  ${line()}`, line, line, line, line])(),
  );
}

function generateKeys({ pick, integer }: Random) {
  const choose = (...makers: (() => string)[]) => pick(makers)();
  const count = () => pick(['', '', '', '', '2', '3']);
  const plainMotion = () => {
    const name = pick(MOTIONS);
    return '0%'.includes(name) ? name : count() + name;
  };
  const motion = () =>
    choose(
      plainMotion,
      plainMotion,
      plainMotion,
      plainMotion,
      () => count() + pick([...'fFtT']) + pick([...CHARACTERS]),
      () => `${pick(['/', '?'])}${pick(['a', 'the', 'o.', '\\<t', 'e$', '^[a-m]', 'c\\|x'])}<CR>`,
    );
  const object = () => pick(['i', 'a']) + pick(OBJECTS);
  const target = () => choose(motion, motion, object);
  // Where a change fails, these are read as commands, and are harmless ones.
  const text = () => `${pick(['hl', 'w e', 'be', 'l<CR>h', 'we<BS>b'])}<Esc>`;
  const register = () => pick(['', '', '', '"a', '"0']);
  const visual = () => pick(['v', 'v', 'V', '<C-v>']) + motion() + pick(['', '', motion(), `o${motion()}`]);
  const step = () =>
    choose(
      motion,
      motion,
      () => pick(['d', 'd', 'y', 'gu', 'gU', 'g~']) + target(),
      () => `c${target()}${text()}`,
      () => pick(['', '"a']) + count() + pick(['x', 'X', 'dd', 'yy', 'Y', 'D', 'J', '~', 'rz', 'gUU', 'yw']),
      () => count() + pick([...'iaIAoOsSCR']) + text(),
      () =>
        pick(['yy', 'yw', 'dd', 'de', '"ayiw', 'y}', '<C-v>jly']) +
        motion() +
        register() +
        count() +
        pick(['p', 'P']),
      () =>
        `${visual()}${pick(['d', 'y', 'x', 'U', '~', 'J', 'rz', 'D', 'Y', `c${text()}`, '<Esc>', '<Esc>jgvd'])}<Esc>`,
      () => `v${object()}${pick(['d', 'y'])}<Esc>`,
      () => `yiw${motion()}${pick(['viw', 'V', 've'])}p<Esc>`,
      () => `<C-v>${count()}j${pick(['', 'l', '2l', '$'])}${pick(['I', 'A', 'c'])}hl<Esc>`,
      () => `${pick(['x', 'dw', 'dd', `cw${text()}`, `A${text()}`, 'vld', 'rz', 'J'])}${motion()}${count()}.`,
      () => `${pick(['x', 'dw', 'dd', `i${text()}`, 'D'])}${motion()}u${pick(['', '<C-r>'])}`,
      () => `ma${motion()}${pick(['', 'd', 'y'])}${pick(["'a", '`a'])}`,
      () => `qw${pick(['x', '~', `A${text()}`])}${pick(['j', 'w'])}q${count()}@w`,
      () =>
        `:${pick(['', '%', '1,$'])}s/${pick(['a', 't[a-z]*', '\\(.\\)e', ' \\+', '^'])}/${pick(['', 'Z', '&&', '-\\r'])}/${pick(['', 'g'])}<CR>`,
      () => `:${integer(1, 3)}<CR>`,
    );
  const start = `${integer(1, 5)}G${pick(['', 'w', '2w', '$', '3l', 'e'])}`;
  return (
    start +
    Array.from({ length: integer(1, 3) }, step).join('') +
    pick(['', '', '', '', '', '', '>>', '>j', 'Vj>', '>><<'])
  );
}

export function generateSequence(seed: number): Sequence {
  const random = createRandom(seed);
  return { lines: generateLines(random), keys: generateKeys(random) };
}
