// TeX as one of Word's equations, by way of the MathML that shows it on screen.
import temml from 'temml';
import { escapeText, parseXml, tag, type XmlElement } from '../package/xml.ts';
import { ACCENTS } from './to-tex.ts';

const LARGE_OPERATOR = /^[∑∏∐∫∬∭∮⋃⋂]$/;
/** The spacing form of each of `ACCENTS`, in the same order. */
const SPACING_ACCENTS = ['`ˋ', '´ˊ', '^ˆ', '~˜', '‾¯ˉ', '˙', '¨', 'ˇ', '→'];

/** TeX that cannot be read becomes an equation of its source text. */
export function equationOf(tex: string, isDisplayed: boolean): string {
  let content: string;
  try {
    content = rowOf(parseXml(temml.renderToString(tex, { displayMode: isDisplayed, throwOnError: true })));
  } catch {
    content = runOf(tex, tag('m:nor'));
  }
  const equation = tag('m:oMath', {}, content);
  return isDisplayed ? tag('m:oMathPara', {}, equation) : equation;
}

function runOf(text: string, properties = ''): string {
  const shown = text.replace(/[\u2061-\u2064\u200B]/g, '');
  return (
    shown &&
    tag(
      'm:r',
      {},
      (properties && tag('m:rPr', {}, properties)) +
        tag('m:t', { 'xml:space': 'preserve' }, escapeText(shown)),
    )
  );
}

function build(
  name: string,
  options: Readonly<Record<string, string | undefined>>,
  parts: Readonly<Record<string, string>>,
): string {
  const properties = Object.entries(options)
    .map(([key, value]) => (value === undefined ? '' : tag(`m:${key}`, { 'm:val': value })))
    .join('');
  const content = Object.entries(parts).map(([key, xml]) => tag(`m:${key}`, {}, xml));
  return tag(`m:${name}`, {}, (properties && tag(`m:${name}Pr`, {}, properties)) + content.join(''));
}

function unwrapped(element: XmlElement): XmlElement {
  const [only, other] = element.children;
  return element.name === 'mrow' && only && !other ? unwrapped(only) : element;
}

/** A large operator takes what follows it as its operand. */
function rowOf(elements: readonly XmlElement[]): string {
  let xml = '';
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (!element) continue;
    const { name, children } = unwrapped(element);
    const [base, first, second] = /^m(?:su[bp]|under|over)/.test(name) ? children : [element];
    const sign = base && unwrapped(base).text;
    if (!sign || !LARGE_OPERATOR.test(sign)) {
      xml += convert(element);
      continue;
    }
    const [lower, upper] = name === 'msup' || name === 'mover' ? [undefined, first] : [first, second];
    const options = { chr: sign, subHide: lower ? undefined : '1', supHide: upper ? undefined : '1' };
    xml += build('nary', options, {
      sub: convert(lower),
      sup: convert(upper),
      e: rowOf(elements.slice(++index, index + 1)),
    });
  }
  return xml;
}

function convert(element: XmlElement | undefined): string {
  if (!element) return '';
  const { name, children, text, attributes } = element;
  const part = (index: number): string => convert(children[index]);
  switch (name) {
    case 'mi':
      return runOf(
        text,
        text.length > 2 || attributes.mathvariant === 'normal' || /^[a-z]{2}$/i.test(text)
          ? tag('m:sty', { 'm:val': 'p' })
          : '',
      );
    case 'mn':
    case 'mo':
      return runOf(text);
    case 'mtext':
      return runOf(text, tag('m:nor'));
    case 'mfrac':
      return build(
        'f',
        { type: parseFloat(attributes.linethickness ?? '1') === 0 ? 'noBar' : undefined },
        { num: part(0), den: part(1) },
      );
    case 'msqrt':
      return build('rad', { degHide: '1' }, { deg: '', e: rowOf(children) });
    case 'mroot':
      return build('rad', {}, { deg: part(1), e: part(0) });
    case 'msub':
      return build('sSub', {}, { e: part(0), sub: part(1) });
    case 'msup':
      return build('sSup', {}, { e: part(0), sup: part(1) });
    case 'msubsup':
    case 'munderover':
      return build('sSubSup', {}, { e: part(0), sub: part(1), sup: part(2) });
    case 'munder':
      return build('limLow', {}, { e: part(0), lim: part(1) });
    case 'mover': {
      const sign = children[1]?.text ?? '';
      const accent = Object.keys(ACCENTS).find(
        (each, index) => sign !== '' && (each + (SPACING_ACCENTS[index] ?? '')).includes(sign),
      );
      return accent
        ? build('acc', { chr: accent }, { e: part(0) })
        : build('limUpp', {}, { e: part(0), lim: part(1) });
    }
    case 'mtable':
    case 'mtr':
      return tag(name === 'mtr' ? 'm:mr' : 'm:m', {}, children.map(convert).join(''));
    case 'mtd':
      return tag('m:e', {}, rowOf(children));
    default: {
      const [first, last] = [children[0], children.at(-1)];
      const isFenced =
        children.length > 2 &&
        [first, last].every(
          (each) => each?.attributes.fence === 'true' && each.attributes.stretchy !== 'false',
        );
      return isFenced
        ? build('d', { begChr: first?.text, endChr: last?.text }, { e: rowOf(children.slice(1, -1)) })
        : rowOf(children);
    }
  }
}
