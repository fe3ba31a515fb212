// The promise about saving, tried with seeded edits on real documents and on the specifications' examples.
import { decodeHTML } from 'entities';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../main/files/encoding.ts';
import { OriginalTree } from '../../../main/formats/source/original.ts';
import type { TextSource } from '../../../main/formats/source/text-format.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { ModelPosition } from '../../../shared/model/position.ts';
import { corpus, specExamples } from './corpus.ts';
import { hasLooseEnds, onScreen } from './on-screen.ts';
import { editAtRandom, randomFor, ROUNDS, typeInsideWord } from './random-edits.ts';
import { open, textBlocksOf, type OpenDocument } from './support.ts';
import { partsOf } from './word-files.ts';
import { expectSound } from './word-soundness.ts';

const TYPED = 'Zq9';

/** Examples whose letters are all but markup: typing among them makes or unmakes some, so an escape comes or goes. */
const NEARLY_MARKUP = new Set([14, 41, 93, 493, 545].map((number) => `commonmark ${number}`));

function checkFile(name: string, bytes: Buffer, format: DocumentFormat) {
  for (let round = 0; round < ROUNDS; round++) {
    const random = randomFor(`${name} ${round}`);
    const document = open(bytes, format);
    const { model, editor } = document;
    const place = typeInsideWord(document, random, TYPED);
    if (place) expectOnlyTypedText(document, bytes, place, name);
    else expect(document.save().equals(bytes), name).toBe(true);

    const edits = `${name}: ${editAtRandom(document, random, 1 + random.below(5))}`;
    const saved = document.save();
    if (hasLooseEnds(model.root, format)) expectWordsKept(model.root, saved, document, edits);
    else expect(onScreen(open(saved, format).model, format), edits).toEqual(onScreen(model, format));
    if (format === 'docx') expectOtherPartsKept(saved, bytes);
    else expectFarBlocksKept(document, saved, edits);
    while (editor.execute('undo'));
    expect(document.save().equals(bytes), edits).toBe(true);
  }
}

/** One character for each byte of a file, or of a Word file's parts. */
function bytesOf(file: Buffer, format: DocumentFormat) {
  return format === 'docx' ? JSON.stringify(partsOf(file, 'latin1')) : file.toString('latin1');
}

const withoutEscapes = (text: string) => decodeHTML(text).replaceAll('\\', '');
const withoutSeparators = (text: string) =>
  text
    .replace(/^```(?:html)?$/gm, '')
    .replace(/[\r\n]+/g, '\n')
    .trim();

/** Lines of a Markdown table without what only aligns them: a cell that grows takes padding, or widens its column. */
const withoutPadding = (text: string) =>
  text.replace(/^.*\|.*$/gm, (row) => row.replace(/ *(\||$) */g, '$1').replace(/-+(?=:?(?:\||$))/g, '-'));

/** The saved file has the typed text, and without it is the original. */
function expectOnlyTypedText(document: OpenDocument, original: Buffer, place: ModelPosition, name: string) {
  const { format, source } = document;
  const message = `${name}: typing at ${place.path}`;
  const typed = iconv.encode(TYPED, source.encoding ?? 'utf-8', { addBOM: false }).toString('latin1');
  const [saved, before] = [bytesOf(document.save(), format), bytesOf(original, format)];
  expect(saved.split(typed).length, message).toBe(before.split(typed).length + 1);

  const at = saved.indexOf(typed);
  const [head, tail] = [saved.slice(0, at), saved.slice(at + typed.length)];
  const candidates = [head + tail];
  if (format === 'markdown' && place.textNode?.hasAttribute('linkHref')) {
    // A link that was its own label, `[abc]` or `[abc][]`, now spells the label out.
    candidates.push(...[']', '][]'].map((ending) => head + tail.replace(/\]\[(?:\\.|[^\]])*\]/, ending)));
  }
  if (format === 'docx') {
    // An edited content control loses its binding, or Word would put the bound text back.
    const binding = [...before.slice(0, at).matchAll(/<w:dataBinding[^>]*>/g)].at(-1);
    if (binding)
      candidates.push(head.slice(0, binding.index) + binding[0] + head.slice(binding.index) + tail);
  }
  if (NEARLY_MARKUP.has(name)) {
    expect(withoutEscapes(head + tail), message).toBe(withoutEscapes(before));
  } else if (format === 'markdown' && place.parent.parent?.hasAttribute('verbatim')) {
    // Typing in a tag's name can change where raw HTML ends. A blank line or a fence then sets it apart.
    expect(withoutSeparators(head + tail), message).toBe(withoutSeparators(before));
  } else if (format === 'markdown' && place.parent.findAncestor('tableCell')) {
    expect(candidates.map(withoutPadding).includes(withoutPadding(before)), message).toBe(true);
  } else {
    expect(candidates.includes(before), message).toBe(true);
  }
}

/** Where the file cannot give the same structure back, it still has every word. */
function expectWordsKept(root: ModelElement, saved: Buffer, document: OpenDocument, edits: string) {
  const wordsOf = (parent: ModelElement) =>
    textBlocksOf(parent).flatMap((block) =>
      block.getChildren().flatMap((node) => (node.is('$text') && node.data.match(/[a-z]+/gi)) || []),
    );
  const content = bytesOf(saved, document.format) + wordsOf(open(saved, document.format).model.root).join('');
  expect(
    wordsOf(root).filter((word) => !content.includes(word)),
    edits,
  ).toEqual([]);
}

function expectOtherPartsKept(saved: Buffer, original: Buffer) {
  expectSound(saved, original);
  const [now, before] = [partsOf(saved, 'latin1'), partsOf(original, 'latin1')];
  const mayChange = /(document\d*|notes|comments\w*|numbering|styles|Types\])\.xml(\.rels)?$/;
  expect(
    Object.keys(before).filter(
      (part) => now[part] !== before[part] && (!(part in now) || !mayChange.test(part)),
    ),
  ).toEqual([]);
}

/** The blocks, at any depth, that no edit touched and that do not stand next to one. */
function farBlocksOf(parent: ModelElement, tree: OriginalTree): ModelElement[] {
  const blocks = parent.getChildElements();
  return blocks.flatMap((block, index) => {
    const original = tree.find(block);
    if (!original || original.parent !== (parent.parent ? tree.find(parent) : tree.root)) return [];
    if (block.revision > 0) return original.hasShellOf(block) ? farBlocksOf(block, tree) : [];
    const isNearEdit = [blocks[index - 1], blocks[index + 1]].some((each) => each?.revision > 0);
    return isNearEdit ? [] : [block];
  });
}

/** Each far block is in the file as it was, and in its order, so that a twin elsewhere cannot stand in for it. */
function expectFarBlocksKept(document: OpenDocument, saved: Buffer, edits: string) {
  const { root } = document.model;
  const tree = OriginalTree.of((document.source as TextSource).map);
  const { text } = decodeText(saved, { chosen: document.source.encoding });
  let searchFrom = 0;
  const lost = farBlocksOf(root, tree)
    .flatMap((block) => {
      const own = tree.find(block)!.text;
      if (block.parent === root || document.format !== 'markdown') return [own];
      if (block.name.startsWith('table')) return own.split(/[|\r\n]/).map((cell) => cell.trim());
      // Inside a list or a quote, an edit elsewhere can change a block's indentation and marker.
      return own.split(/\r?\n/).map((line) => line.replace(/^(?:[\s>]|[-*+]\s|\d+[.)]\s)*/, ''));
    })
    .filter((own) => {
      const at = text.indexOf(own, searchFrom);
      if (at >= 0) searchFrom = at + own.length;
      return at < 0;
    });
  expect(lost, edits).toEqual([]);
}

describe('random edits', () => {
  for (const format of ['markdown', 'html', 'docx', 'text'] as const) {
    for (const { name, bytes } of corpus(format)) test(name, () => checkFile(name, bytes, format));
  }

  test('the CommonMark and GFM examples', () => {
    for (const { name, markdown } of specExamples()) checkFile(name, Buffer.from(markdown), 'markdown');
  });
});
