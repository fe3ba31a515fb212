import { splitCss } from '../../view/styles/css-text.ts';

export interface SheetRule {
  readonly selector: string;
  readonly body: string;
}

const TOKEN = /\/\*[^]*?(?:\*\/|$)|<!--|-->|"[^"\n]*"|'[^'\n]*'|[{};]|[^{};"'/<-]+|[^]/g;
const ALWAYS_APPLIES = /^@(?:media\s+(?:only\s+)?(?:all|screen)\s*(?:,|$)|layer\b)/i;

/** The rules that hold on any screen, one for each selector. Those for print or for some widths are left out. */
export function rulesOf(css: string): SheetRule[] {
  const rules: SheetRule[] = [];
  const open: string[] = [];
  let text = '';
  for (const [token] of css.matchAll(TOKEN)) {
    if (/^(?:\/\*|<!--|-->)/.test(token)) continue;
    if (token === '{') {
      open.push(text.slice(text.lastIndexOf(';') + 1).trim());
    } else if (token === '}') {
      const selectors = open.pop() ?? '';
      if (open.every((outer) => ALWAYS_APPLIES.test(outer)))
        for (const selector of splitCss(selectors, ',')) rules.push({ selector, body: text });
    }
    text = token === '{' || token === '}' ? '' : text + token;
  }
  return rules;
}
