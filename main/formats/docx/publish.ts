// A Word document without its hidden text. The editor shows that dimmed, and a save keeps it.
import { CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { TRACKED_CHANGE } from '../../../shared/features/tracked-changes/names.ts';
import { wordValue } from '../../../shared/features/word/values.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { textOf } from '../../../shared/values.ts';
import { prune } from '../convert/prune.ts';
import type { Publishing } from '../format.ts';
import { isTextBlock } from '../nodes.ts';
import type { DocxSource } from './document.ts';
import { runHiding, styleHides } from './look/hidden.ts';
import { settingsOf, switchIn } from './look/settings.ts';
import { texOf } from './math/to-tex.ts';
import { PackageEditor } from './package/package-editor.ts';
import { parseXml, type XmlElement } from './package/xml.ts';
import { Baseline } from './write/baseline.ts';

const FIRST_DRAWING = /<\w+:docPr\s[^<>]*/;

export function publishDocx(snapshot: Snapshot, source: DocxSource, { lost }: Publishing): Snapshot {
  const { document } = Baseline.of(source);
  const { styles, parts, mainPart, isStrict } = document;
  const scope = new PackageEditor(parts, mainPart, isStrict).scopeOf(mainPart);
  const parsed = new Map<string, XmlElement | undefined>();
  const parse = (xml = ''): XmlElement | undefined => {
    if (!parsed.has(xml)) parsed.set(xml, parseXml(xml, scope)[0]);
    return parsed.get(xml);
  };
  /** What the styles of the paragraph and of the tables around it say. */
  let isInHidden = false;

  const styleOf = (block: ElementJSON): string | undefined => {
    const role = block.name === CODE_LINE ? 'code' : (wordValue(block, 'wordParagraph')?.role ?? 'body');
    return textOf(block.attributes?.wordStyle) ?? styles.usualFor(role)?.id;
  };
  const hidesContent = (element: ElementJSON): boolean => {
    if (isTextBlock(element.name)) return styleHides(styleOf(element), styles);
    const id = /:tblStyle [^<>]*?val=["']([^"']*)/.exec(wordValue(element, 'wordTable')?.xml ?? '')?.[1];
    return id !== undefined && styleHides(id, styles);
  };
  const isHidden = (node: NodeJSON): boolean => {
    const xml = wordValue(node, 'wordSource')?.xml ?? textOf(node.attributes?.xml) ?? '';
    if (/\shidden=["'](?:1|true)/.test(FIRST_DRAWING.exec(xml)?.[0] ?? '')) return true;
    return runHiding(parse(wordValue(node, 'wordRun')?.xml), styles) ?? isInHidden;
  };
  const withoutHiddenRuns = (formula: ElementJSON): ElementJSON | undefined => {
    const { xml = '', read } = wordValue(formula, 'wordSource') ?? {};
    if (!/:(?:vanish|rStyle)\b/.test(xml) || read?.tex !== formula.attributes?.tex) return formula;
    const [math] = parseXml(xml, scope);
    const strip = (element: XmlElement): void => {
      element.children = element.children.filter(
        (run) => run.name !== 'm:r' || !runHiding(run.child('w:rPr'), styles),
      );
      element.children.forEach(strip);
    };
    if (math) strip(math);
    const tex = texOf(math);
    if (tex === read?.tex) return formula;
    lost.add('hiddenContent');
    return math?.find('m:r').length ? { ...formula, attributes: { tex } } : undefined;
  };

  return prune(snapshot, (node, descend) => {
    if ('name' in node && (node.children ?? isTextBlock(node.name))) {
      const outer = isInHidden;
      isInHidden ||= hidesContent(node);
      const mark = (): XmlElement | undefined => parse(wordValue(node, 'wordParagraph')?.xml)?.child('w:rPr');
      const isGone = node.children
        ? isHiddenRow(node)
        : (switchIn(settingsOf(mark()), 'w:vanish') ?? isInHidden);
      if (isGone && node.children) lost.add('hiddenContent');
      const left = isGone ? undefined : descend(node);
      isInHidden = outer;
      return left;
    }
    if ('name' in node && node.name === TRACKED_CHANGE) return node;
    if (isHidden(node)) return void lost.add('hiddenContent');
    // The text of a box was read without its hidden runs.
    if (/:vanish\s*\/>/.test(textOf(node.attributes?.xml) ?? '')) lost.add('hiddenContent');
    return 'name' in node && node.attributes?.tex !== undefined ? withoutHiddenRuns(node) : node;
  });
}

function isHiddenRow(element: ElementJSON): boolean {
  return /<\w+:hidden(?:\s+[\w:]+=["'](?:1|true|on)["'])?\s*\/>/.test(
    wordValue(element, 'wordRow')?.xml ?? '',
  );
}
