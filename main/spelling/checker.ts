import { readFile } from 'node:fs/promises';
import { loadModule, type Hunspell, type HunspellFactory } from 'hunspell-asm';

const MAX_SUGGESTIONS = 5;

interface Dictionary {
  readonly hunspell: Hunspell;
  /** The letters that its words start with. It has no opinion of a word in another script. */
  readonly initials: ReadonlySet<string>;
}

/** Checks words against Hunspell dictionaries, each named by its path without the extension. */
export class Checker {
  private readonly factory = loadModule();
  private readonly loaded = new Map<string, Promise<Dictionary>>();

  async findMisspelled(stems: readonly string[], words: readonly string[]): Promise<string[]> {
    const dictionaries = await this.load(stems);
    return words.filter((word) => {
      const judges = dictionaries.filter(({ initials }) => initials.has(word.charAt(0).toLowerCase()));
      return judges.length > 0 && !judges.some(({ hunspell }) => hunspell.spell(word.replaceAll('’', "'")));
    });
  }

  async suggest(stems: readonly string[], words: readonly string[]): Promise<string[]> {
    const dictionaries = await this.load(stems);
    const share = Math.ceil(MAX_SUGGESTIONS / dictionaries.length);
    const suggestions = dictionaries.flatMap(({ hunspell }) =>
      words.flatMap((word) => hunspell.suggest(word).slice(0, share)),
    );
    return [...new Set(suggestions)];
  }

  private load(stems: readonly string[]): Promise<Dictionary[]> {
    return Promise.all(
      stems.map((stem) => {
        const dictionary =
          this.loaded.get(stem) ?? this.factory.then((factory) => loadDictionary(factory, stem));
        this.loaded.set(stem, dictionary);
        return dictionary;
      }),
    );
  }
}

/** Words reach Hunspell as UTF-8, so a dictionary in an older encoding is converted. */
async function loadDictionary(factory: HunspellFactory, stem: string): Promise<Dictionary> {
  const [affixBytes, wordBytes] = await Promise.all([readFile(`${stem}.aff`), readFile(`${stem}.dic`)]);
  const label =
    /^(?:\xEF\xBB\xBF)?SET\s+(?:microsoft-)?(\S+)/m.exec(affixBytes.toString('latin1'))?.[1] ?? 'ISO8859-1';
  const decoder = new TextDecoder(label);
  const [affixes, words] = [decoder.decode(affixBytes), decoder.decode(wordBytes)];
  const hasByteFlags = decoder.encoding !== 'utf-8' && !/^FLAG\s/m.test(affixes);
  const header = `SET UTF-8\n${hasByteFlags ? 'FLAG UTF-8\n' : ''}`;
  const mount = (text: string): string => factory.mountBuffer(Buffer.from(text));
  const [affixFile, wordFile] = [mount(header + affixes.replace(/^SET\s.*/m, '')), mount(words)];
  const hunspell = factory.create(affixFile, wordFile);
  for (const file of [affixFile, wordFile]) factory.unmount(file);
  return { hunspell, initials: new Set(words.match(/^\p{L}/gmu)?.map((letter) => letter.toLowerCase())) };
}
