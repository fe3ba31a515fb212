// Which elements a browser would not show.
import type { ViewElement } from '../../view/element.ts';
import { parseDeclarations, type Declaration } from '../../view/styles/css-text.ts';
import { rulesOf } from './clean-sheets.ts';

type Test = (element: ViewElement) => boolean;

interface HidingRule {
  readonly matches: Test;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
}

const HIDING_VALUES: ReadonlyMap<string, RegExp> = new Map([
  ['display', /^none\b/i],
  ['visibility', /^(?:hidden|collapse)\b/i],
  ['mso-hide', /^all\b/i],
]);

const SIMPLE_SELECTOR = /\*|([.#]?)([\p{L}\d_-]+)|\[([\w-]+)(?:=["']?([^"'\]]*)["']?)?\]/gu;

export class Hiding {
  private readonly rules: readonly HidingRule[];

  /** `css` is the document's own style sheets. */
  constructor(css: string) {
    this.rules = rulesOf(css)
      .flatMap(({ selector, body }) => {
        const declarations = parseDeclarations(body).filter(([name]) => HIDING_VALUES.has(name));
        const matches = declarations.length > 0 && testOf(selector);
        return matches ? [{ matches, declarations, specificity: specificityOf(selector) }] : [];
      })
      .sort((a, b) => a.specificity - b.specificity);
  }

  hides(element: ViewElement): boolean {
    // A reader can reveal what is hidden until found, as with the content of `<details>`.
    if ((element.getAttribute('hidden')?.toLowerCase() ?? 'until-found') !== 'until-found') return true;
    if (element.name === 'template' || (element.name === 'dialog' && !element.hasAttribute('open')))
      return true;
    if (element.name === 'input' && element.getAttribute('type')?.toLowerCase() === 'hidden') return true;
    // Word's tracked deletions.
    if (element.hasClass('msoDel') || (element.name === 'del' && isSignedByWord(element))) return true;
    const style = element.getAttribute('style') ?? '';
    const all = [
      ...this.rules.flatMap(({ matches, declarations }) => (matches(element) ? declarations : [])),
      ...(/display|visibility|hide/i.test(style) ? parseDeclarations(style) : []),
    ];
    const winners = new Map([...all, ...all.filter(([, value]) => /!\s*important/i.test(value))]);
    return [...winners].some(([name, value]) => HIDING_VALUES.get(name)?.test(value));
  }
}

function isSignedByWord(deletion: ViewElement): boolean {
  return deletion.getAttribute('cite')?.startsWith('mailto:') ?? false;
}

function specificityOf(selector: string): number {
  return [...selector.matchAll(SIMPLE_SELECTOR)].reduce(
    (sum, [, sign, name]) => sum + (sign === '#' ? 10_000 : sign === '' && name ? 1 : 100),
    0,
  );
}

/** Undefined for a selector with more than names, classes, ids, attributes, and steps to descendants. */
function testOf(selector: string): Test | undefined {
  if (/[^\s>]/.test(selector.replace(SIMPLE_SELECTOR, ''))) return undefined;
  let test: Test | undefined;
  // The page's own frame is not in the view, and every element stands in it.
  const steps = selector
    .replace(/^(?:(?:html|body)[\s>]+)+/i, '')
    .matchAll(/(>?)\s*((?:\[[^\]]*\]|[^\s>])+)/g);
  for (const [, step, compound = ''] of steps) {
    const [own, outer] = [compoundTestOf(compound), test];
    test = outer ? (element) => own(element) && standsIn(element, outer, step === '>') : own;
  }
  return test;
}

function standsIn({ parent }: ViewElement, outer: Test, isChild: boolean): boolean {
  if (!parent?.is('element')) return false;
  return outer(parent) || (!isChild && standsIn(parent, outer, false));
}

function compoundTestOf(compound: string): Test {
  const parts = [...compound.matchAll(SIMPLE_SELECTOR)];
  return (element) =>
    parts.every(([, sign, name, key, value]) => {
      if (key) return value === undefined ? element.hasAttribute(key) : element.getAttribute(key) === value;
      if (name === undefined) return true;
      if (sign === '.') return element.hasClass(name);
      return sign === '#' ? element.getAttribute('id') === name : element.name === name.toLowerCase();
    });
}
