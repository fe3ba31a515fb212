import { cloneFragment, type Clip } from '../editing/clip.ts';
import { ModelDocumentFragment } from '../model/fragment.ts';
import { VimError } from './errors.ts';
import type { Key } from './grammar.ts';

const SYSTEM = new Set(['+', '*']);

export function isSystemRegister(name: string | undefined): boolean {
  return SYSTEM.has(name ?? '');
}

/** What has been yanked, deleted and recorded. One set may serve many documents. */
export class Registers {
  readonly macros = new Map<string, readonly Key[]>();
  private readonly clips = new Map<string, Clip>();

  get(name = '"'): Clip {
    const clip = this.clips.get(isSystemRegister(name) ? '+' : name.toLowerCase());
    if (clip) return clip;
    throw new VimError(`Nothing in register ${name}`);
  }

  setSystem(clip: Clip): void {
    this.clips.set('+', clip);
  }

  /** A capital letter adds to its register. Deletions of rows queue up in 1 to 9. */
  store(name: string | undefined, given: Clip, cause: 'yank' | 'small deletion' | 'deletion'): void {
    if (name === '_') return;
    const key = isSystemRegister(name) ? '+' : name?.toLowerCase();
    const old = key !== undefined && /[A-Z]/.test(name ?? '') ? this.clips.get(key) : undefined;
    const clip = old ? append(old, given) : given;
    if (cause === 'deletion') {
      for (let number = 9; number > 0; number--) {
        const newer = number > 1 ? this.clips.get(String(number - 1)) : given;
        if (newer) this.clips.set(String(number), newer);
      }
    }
    const home =
      key === undefined || key === '"' ? { yank: '0', 'small deletion': '-', deletion: '1' }[cause] : key;
    this.clips.set(home, clip).set('"', clip);
  }
}

function append(old: Clip, added: Clip): Clip {
  const pieces = [...old.pieces, ...added.pieces];
  if (old.kind !== 'char' || added.kind !== 'char')
    return { kind: added.kind === 'line' ? 'line' : old.kind, pieces };
  return {
    kind: 'char',
    pieces: [new ModelDocumentFragment(pieces.flatMap((piece) => cloneFragment(piece).removeChildren()))],
  };
}
