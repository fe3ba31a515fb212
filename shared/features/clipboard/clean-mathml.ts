import { parseTree, type ParsedElement, type ParsedParent } from '../../html/parser.ts';

export interface Formula {
  readonly tex: string;
  readonly isDisplayed: boolean;
}

const FUNCTION = /^(?:(?:arc)?(?:sin|cos|tan)|(?:sin|cos|tan)h|cot|sec|csc|log|ln|exp|lim|min|max|det|gcd)$/;
const SPELLED: Readonly<Record<string, string>> = {
  '\\': '\\backslash ',
  '−': '-',
  '∑': '\\sum ',
  '∏': '\\prod ',
  '∫': '\\int ',
};
const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '^': 'hat', ˆ: 'hat', '¯': 'bar', '―': 'overline', '~': 'tilde', '→': 'vec', '˙': 'dot' }),
);

/** The TeX that a `<math>` element was made from, or else TeX for what it shows. */
export function formulaOfMathMl(source: string): Formula | undefined {
  const math = find(parseTree(source, false, false, false), ({ tagName }) => tagName === 'math');
  if (!math) return undefined;
  const annotation = find(math, (element) => /tex$/i.test(attributeOf(element, 'encoding') ?? ''));
  const tex = annotation
    ? textIn(annotation)
    : (attributeOf(math, 'data-latex') ?? attributeOf(math, 'alttext') ?? texOf(math));
  return {
    // Wikipedia puts this around every formula.
    tex: tex.trim().replace(/^\{\\(?:display|text)style\s+([^]*?)\s*\}$/, '$1'),
    isDisplayed: attributeOf(math, 'display') === 'block',
  };
}

function texOf(element: ParsedElement): string {
  const children = elementsIn(element);
  const parts = children.map(texOf);
  const [first = '', second = '', third = ''] = parts;
  const base = /^(?:.|\\[a-z]+ )$/u.test(first) ? first.trim() : `{${first}}`;
  switch (element.tagName) {
    case 'mi':
    case 'mn':
    case 'mo':
      return tokenOf(textIn(element).trim());
    case 'mtext':
      return `\\text{${textIn(element).replace(/[{}#$%&_]/g, '\\$&')}}`;
    case 'mfrac':
      return `\\frac{${first}}{${second}}`;
    case 'msqrt':
      return `\\sqrt{${parts.join('')}}`;
    case 'mroot':
      return `\\sqrt[${second}]{${first}}`;
    case 'msub':
    case 'munder':
      return `${base}_{${second}}`;
    case 'msup':
      return `${base}^{${second}}`;
    case 'mover':
      return ACCENTS.has(second)
        ? `\\${ACCENTS.get(second) ?? ''}{${first}}`
        : `\\overset{${second}}{${first}}`;
    case 'msubsup':
    case 'munderover':
      return `${base}_{${second}}^{${third}}`;
    case 'mfenced':
      return `(${parts.join(',')})`;
    case 'mtable':
      return `\\begin{matrix}${parts.join(' \\\\ ')}\\end{matrix}`;
    case 'mtr':
      return parts.join(' & ');
    case 'semantics':
      return first;
    default:
      return parts.join('');
  }
}

function tokenOf(text: string): string {
  if (FUNCTION.test(text)) return `\\${text} `;
  return text
    .replace(/[\u2061-\u2064]/g, '')
    .replace(/[\\−∑∏∫{}#$%&_]/g, (sign) => SPELLED[sign] ?? `\\${sign}`);
}

function elementsIn({ childNodes }: ParsedParent): ParsedElement[] {
  return childNodes.filter((node) => 'tagName' in node);
}

function find(parent: ParsedParent, test: (element: ParsedElement) => boolean): ParsedElement | undefined {
  return elementsIn(parent)
    .map((element) => (test(element) ? element : find(element, test)))
    .find(Boolean);
}

function attributeOf({ attrs }: ParsedElement, key: string): string | undefined {
  return attrs.find(({ name }) => name === key)?.value;
}

function textIn({ childNodes }: ParsedElement): string {
  return childNodes.map((node) => ('value' in node ? node.value : '')).join('');
}
