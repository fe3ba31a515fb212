// The promise about saving, tried with seeded edits on real documents and on the specifications' examples.
import { describe, expect, test } from 'vitest';
import type { DocumentFormat } from '../../../shared/formats.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { hasLooseEnds, onScreen } from './on-screen.ts';
import { editAtRandom, randomFor, ROUNDS, typeInsideWord } from './random-edits.ts';
import { corpus, hasCorpus, open, specExamples } from './support.ts';
import { partsOf } from './word-files.ts';
import { expectSound } from './word-soundness.ts';

const TYPED = 'Zq9';

/** Examples whose letters are all but markup: typing among them makes or unmakes some, so an escape comes or goes. */
const NEARLY_MARKUP = new Set([14, 41, 93, 495, 547].map((number) => `commonmark ${number}`));

function checkFile(name: string, bytes: Buffer, format: DocumentFormat) {
  const contentOf = (file: Buffer) =>
    format === 'docx'
      ? JSON.stringify(partsOf(file)).replace(/<w:dataBinding[^>]*>/g, '')
      : file.toString('latin1');
  for (let round = 0; round < ROUNDS; round++) {
    const random = randomFor(`${name} ${round}`);
    const document = open(bytes, format);
    const { model, editor } = document;
    const place = typeInsideWord(document, random, TYPED);
    const isOwnLabel =
      format === 'markdown' &&
      place?.textNode?.hasAttribute('linkHref') &&
      /\]\[.*\]/.test(document.saved().split(TYPED)[1]);
    if (!isOwnLabel && !NEARLY_MARKUP.has(name) && !place?.parent.parent?.hasAttribute('verbatim')) {
      expect(
        contentOf(document.save()).replace(TYPED, '') === contentOf(bytes),
        `${name}: typing at ${place?.path}`,
      ).toBe(true);
    }

    const edits = `${name}: ${editAtRandom(document, random, 1 + random.below(5))}`;
    const saved = document.save();
    if (!hasLooseEnds(model.root, format))
      expect(onScreen(open(saved, format).model, format), edits).toEqual(onScreen(model, format));
    if (format === 'docx') expectOtherPartsKept(saved, bytes);
    else expectFarBlocksKept(document, saved, edits);
    while (editor.execute('undo'));
    expect(document.save().equals(bytes), edits).toBe(true);
  }
}

function expectOtherPartsKept(saved: Buffer, original: Buffer) {
  expectSound(saved, original);
  const [now, before] = [partsOf(saved), partsOf(original)];
  const mayChange = /(document\d*|notes|comments\w*|numbering|styles|Types\])\.xml(\.rels)?$/;
  expect(
    Object.keys(before).filter(
      (part) => now[part] !== before[part] && (!(part in now) || !mayChange.test(part)),
    ),
  ).toEqual([]);
}

/** Each block of the root that no edit touched, and that does not stand next to one, is in the file as it was. */
function expectFarBlocksKept({ model, source }: ReturnType<typeof open>, saved: Buffer, edits: string) {
  const { map, encoding } = source as typeof source & { map: { text: string; spans: Int32Array } };
  const text = new TextDecoder(encoding === 'utf-8' ? encoding : 'latin1').decode(saved);
  const blocks = model.root.getChildElements();
  const lost = blocks.filter((block, index) => {
    if (
      blocks.slice(Math.max(index - 1, 0), index + 2).some(({ revision }) => revision > 0) ||
      block.origin === undefined
    )
      return false;
    const own = map.text.slice(map.spans[2 * block.origin], map.spans[2 * block.origin + 1]);
    // A reference may have lost its definition.
    return encoding === 'utf-8' && !own.includes('[') && !text.includes(own);
  });
  expect(
    lost.map((block) => ModelRange.on(block).start.path),
    edits,
  ).toEqual([]);
}

describe.skipIf(!hasCorpus)('random edits', () => {
  for (const format of ['markdown', 'html', 'docx'] as const) {
    for (const { name, bytes } of corpus(format, /(?<!\.json)$/))
      test(name, () => checkFile(name, bytes, format));
  }

  test('the CommonMark and GFM examples', () => {
    for (const { name, markdown } of specExamples()) checkFile(name, Buffer.from(markdown), 'markdown');
  });
});
