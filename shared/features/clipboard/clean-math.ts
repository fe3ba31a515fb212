// Typeset formulas, reduced to their TeX in the markup that this editor reads.
import { isBlock } from '../../html/elements.ts';
import { ViewContainerElement, ViewElement } from '../../view/element.ts';
import { ViewText, type ViewChild, type ViewParent } from '../../view/node.ts';
import { formulaOfMathMl, type Formula } from './clean-mathml.ts';

/** What KaTeX, MathJax and Wikipedia put around the MathML of a formula and its picture. */
const TYPESET =
  /(?:^|\s)(?:katex(?:-display)?|MathJax(?:_\w+)?|MJXc-display|mwe-math-(?:element|mathml-\w+))(?:\s|$)/;
const DISPLAYED = /katex-display|MathJax\w*_Display|MJXc-display|mwe-math-\w+-(?:display|block)/;
/** The picture alone, where a copy starts inside a formula. */
const PICTURE = /(?:^|\s)(?:katex-html|mwe-math-fallback)/;
const DELIMITED = /^(?:\\\(([^]*)\\\)|\\\[([^]*)\\\]|\$\$([^]*)\$\$|\$([^]*)\$)$/;
const TEX_SCRIPT = /^<script[^>]*type=["']?math\/tex([^>]*)>([^]*?)<\/script/i;

/** Every formula that is made here has this property, which is true or false. */
const WAS_TYPESET = 'wasTypeset';

/** Whether `simplifyMath` made the element. */
export function isFormula(element: ViewElement): boolean {
  return element.getCustomProperty(WAS_TYPESET) !== undefined;
}

/** Replaces the formulas among the parent's children, and goes on in the others. */
export function simplifyMath(parent: ViewParent, isInLine = false): void {
  const children: ViewChild[] = [];
  let isChanged = false;
  for (const child of parent.children) {
    if (child.is('$text')) {
      children.push(child);
      continue;
    }
    const formula = formulaOf(child);
    if (!formula) {
      const isDouble = PICTURE.test(classesOf(child)) && isChanged;
      if (child.name !== 'pre')
        simplifyMath(child, isInLine || /^(?:h\d|a|caption|figcaption)$/.test(child.name));
      if (!isDouble) children.push(child);
      continue;
    }
    // MathJax 2 keeps the TeX in a script, and puts a preview and what it made of it in front.
    if (child.name === 'script') dropRenderings(children);
    children.push(mathOf(formula.tex, formula.isDisplayed && !isInLine, isTypeset(child)));
    isChanged = true;
  }
  if (isChanged) parent.replaceChildren(withoutSpacesAtBlocks(children));
}

function formulaOf(element: ViewElement): Formula | undefined {
  if (element.is('rawElement')) {
    const { source } = element.content;
    if (element.name === 'math') return formulaOfMathMl(source);
    const [, mode = '', tex] = TEX_SCRIPT.exec(source) ?? [];
    return tex === undefined ? undefined : { tex: tex.trim(), isDisplayed: mode.includes('display') };
  }
  if (isTypeset(element)) {
    const formula = formulaInside(element);
    const isDisplayed = DISPLAYED.test(classesOf(element)) || element.getAttribute('display') === 'true';
    return formula && { tex: formula.tex, isDisplayed: formula.isDisplayed || isDisplayed };
  }
  const holdsTex =
    element.hasClass('math') || element.hasClass('arithmatex') || element.name === 'math-renderer';
  const [, ...forms] = (holdsTex && DELIMITED.exec(element.textContent.trim())) || [];
  const tex = forms.join('');
  return forms.length > 0 ? { tex, isDisplayed: tex === forms[1] || tex === forms[2] } : undefined;
}

function formulaInside(element: ViewElement): Formula | undefined {
  if (element.is('rawElement')) return formulaOf(element);
  const [tex, mathMl] = [element.getAttribute('data-latex'), element.getAttribute('data-mathml')];
  if (tex !== undefined) return { tex, isDisplayed: false };
  if (mathMl !== undefined) return formulaOfMathMl(mathMl);
  return element.children
    .map((child) => (child.is('element') ? formulaInside(child) : undefined))
    .find(Boolean);
}

function classesOf(element: ViewElement): string {
  return element.getAttribute('class') ?? '';
}

function isTypeset(element: ViewElement): boolean {
  return (
    element.name === 'mjx-container' || element.hasClass('katex-mathml') || TYPESET.test(classesOf(element))
  );
}

function dropRenderings(nodes: ViewChild[]): void {
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at];
    if (node?.is('element') && (isTypeset(node) || node.getCustomProperty(WAS_TYPESET))) nodes.splice(at);
    else if (!node?.is('$text') || node.data.trim() !== '') return;
  }
}

function mathOf(tex: string, isDisplayed: boolean, wasTypeset: boolean): ViewElement {
  const math = isDisplayed
    ? new ViewContainerElement('div', { class: 'math display' }, [new ViewText(`\\[${tex}\\]`)])
    : new ViewElement('span', { class: 'math inline' }, [new ViewText(`\\(${tex}\\)`)]);
  math.setCustomProperty(WAS_TYPESET, wasTypeset);
  return math;
}

/** A displayed formula parts the line that it stood in. */
function withoutSpacesAtBlocks(nodes: ViewChild[]): ViewChild[] {
  nodes.forEach((node, index) => {
    if (!node.is('$text')) return;
    if (isBlock(nodes[index - 1])) node.data = node.data.trimStart();
    if (isBlock(nodes[index + 1])) node.data = node.data.trimEnd();
  });
  return nodes.filter((node) => !node.is('$text') || node.data !== '');
}
