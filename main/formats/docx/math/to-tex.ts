// Word's equations as TeX, which is how the editor shows and edits them.
import type { XmlElement } from '../package/xml.ts';

const OPERATORS: Readonly<Record<string, string>> = {
  '∑': '\\sum',
  '∏': '\\prod',
  '∐': '\\coprod',
  '∫': '\\int',
  '∬': '\\iint',
  '∭': '\\iiint',
  '∮': '\\oint',
  '⋃': '\\bigcup',
  '⋂': '\\bigcap',
};

/** By combining character. */
export const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': 'grave',
  '\u0301': 'acute',
  '\u0302': 'hat',
  '\u0303': 'tilde',
  '\u0305': 'bar',
  '\u0307': 'dot',
  '\u0308': 'ddot',
  '\u030C': 'check',
  '\u20D7': 'vec',
};

const FUNCTION =
  /^(?:(?:arc)?(?:sin|cos|tan)|(?:sin|cos|tan|cot)h|cot|sec|csc|log|ln|exp|lim|min|max|det|gcd)$/;
const SPELLED: Readonly<Record<string, string>> = {
  '\\': '\\backslash ',
  '^': '\\wedge ',
  '~': '\\sim ',
  '\u00A0': '~',
};

function escaped(text: string): string {
  return text
    .replace(/[\\^~\u00A0{}#$%&_]/g, (character) => SPELLED[character] ?? `\\${character}`)
    .replace(/[\u2061-\u2064\u200B]/g, '');
}

export function texOf(element: XmlElement | undefined): string {
  if (!element) return '';
  const part = (name: string): string => `{${texOf(element.child(`m:${name}`))}}`;
  const script = (sign: string, name: string): string => (part(name) === '{}' ? '' : sign + part(name));
  const option = (name: string): string | undefined =>
    element.child(`${element.name}Pr`)?.child(`m:${name}`)?.attributes['m:val'];
  const each = (name: string, joint: string): string => element.all(`m:${name}`).map(texOf).join(joint);
  switch (element.name) {
    case 'm:r':
      return runTexOf(element);
    case 'm:f':
      return option('type') === 'noBar'
        ? `{${part('num')}\\atop${part('den')}}`
        : `\\frac${part('num')}${part('den')}`;
    case 'm:sSub':
    case 'm:sSup':
    case 'm:sSubSup':
      return part('e').replace(/^\{(.)\}$/u, '$1') + script('_', 'sub') + script('^', 'sup');
    case 'm:sPre':
      return `{}${script('_', 'sub')}${script('^', 'sup')}${part('e')}`;
    case 'm:rad':
      return `\\sqrt${part('deg') === '{}' ? '' : `[${part('deg')}]`}${part('e')}`;
    case 'm:nary':
      return `${OPERATORS[option('chr') ?? '∫'] ?? option('chr') ?? ''}${script('_', 'sub')}${script('^', 'sup')}${part('e')}`;
    case 'm:d': {
      const [open, close] = [option('begChr') ?? '(', option('endChr') ?? ')'].map(
        (fence) => escaped(fence) || '.',
      );
      return `\\left${open ?? ''}${each('e', escaped(option('sepChr') ?? '|'))}\\right${close ?? ''}`;
    }
    case 'm:acc':
      return `\\${ACCENTS[option('chr') ?? ''] ?? 'hat'}${part('e')}`;
    case 'm:bar':
      return `\\${option('pos') === 'top' ? 'over' : 'under'}line${part('e')}`;
    case 'm:groupChr':
      return `\\${option('pos') === 'top' ? 'over' : 'under'}brace${part('e')}`;
    case 'm:borderBox':
      return `\\boxed${part('e')}`;
    case 'm:limLow':
    case 'm:limUpp':
      return `\\${element.name === 'm:limLow' ? 'under' : 'over'}set${part('lim')}${part('e')}`;
    case 'm:m':
      return `\\begin{matrix}${each('mr', '\\\\')}\\end{matrix}`;
    case 'm:mr':
      return each('e', '&');
    case 'm:eqArr':
      return `\\begin{aligned}${each('e', '\\\\').replaceAll('\\&', '&')}\\end{aligned}`;
    case 'm:oMathPara':
      return element.all('m:oMath').length > 1
        ? `\\begin{gathered}${each('oMath', '\\\\')}\\end{gathered}`
        : each('oMath', '');
    default:
      return /Pr$|^w:del$/.test(element.name) ? '' : element.children.map(texOf).join('');
  }
}

function runTexOf(run: XmlElement): string {
  const text = run
    .find('m:t')
    .map((each) => each.text)
    .join('');
  const properties = run.child('m:rPr');
  if (FUNCTION.test(text)) return `\\${text} `;
  if (properties?.child('m:nor'))
    return `\\text{${text.replace(/[\\^~]/g, ' ').replace(/[{}#$%&_]/g, '\\$&')}}`;
  return properties?.child('m:sty')?.attributes['m:val'] === 'p' && /[a-z]/i.test(text)
    ? `\\mathrm{${escaped(text)}}`
    : escaped(text);
}
