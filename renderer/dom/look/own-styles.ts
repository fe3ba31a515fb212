// A document's own CSS. The browser parses it, and only what it then says about the page's content is kept.

/** What would hide text, stop it being edited, or lift it out of the flow that the scrolling relies on. */
const BREAKS_EDITING =
  /^(?:visibility|content-visibility|(?:-webkit-)?user-\w+|pointer-events|caret-color|cursor|white-space.*|animation.*|anchor-name|view-transition-name)$/;
const BREAKING_VALUES: Readonly<Record<string, RegExp>> = {
  display: /none/,
  position: /fixed|sticky|absolute/,
  opacity: /^0$/,
};
/** The page's size and margins are the app's. */
const ALLOWED_ON_PAGE =
  /^(?:--|color$|background|font|line-height|letter-spacing|word-spacing|text-|direction|hyphens|tab-size|counter-)/;
const ROOT_SELECTOR = /^(?:(?:html|:root)\b(?:\s*>?\s*body\b)?|body\b)(?![-\w])/i;

/** Gives rules for a scope whose root is the document's element. */
export function confineStyleSheet(text: string): string {
  const parsed = new CSSStyleSheet();
  parsed.replaceSync(text);
  return confine(parsed.cssRules);
}

/** Rules that name something for the whole window, such as fonts and key frames, are left out. */
function confine(rules: CSSRuleList): string {
  return Array.from(rules, (rule) => {
    if (rule instanceof CSSStyleRule) return confineStyle(rule);
    if (rule instanceof CSSMediaRule) return `@media ${rule.conditionText} { ${confine(rule.cssRules)} }`;
    if (rule instanceof CSSSupportsRule)
      return `@supports ${rule.conditionText} { ${confine(rule.cssRules)} }`;
    return rule instanceof CSSLayerBlockRule ? confine(rule.cssRules) : '';
  }).join('\n');
}

function confineStyle({ selectorText, style, cssRules }: CSSStyleRule): string {
  const selectors = selectorText
    .split(/,\s*(?![^([]*[)\]])/)
    .map((selector) => selector.replace(ROOT_SELECTOR, ':scope'));
  const keepOnly = (isKept: (name: string, value: string) => boolean): string => {
    for (const name of [...style])
      if (!isKept(name, style.getPropertyValue(name))) style.removeProperty(name);
    return style.cssText;
  };
  const inner = selectors.filter((selector) => !/^:scope\S*$/.test(selector));
  const forInner = keepOnly(
    (name, value) => !BREAKS_EDITING.test(name) && !BREAKING_VALUES[name]?.test(value),
  );
  const forPage = keepOnly((name) => ALLOWED_ON_PAGE.test(name));
  return [
    inner.length > 0 ? `${inner.join()} { ${forInner} ${confine(cssRules)} }` : '',
    selectors.includes(':scope') ? `:scope { ${forPage} }` : '',
  ].join('');
}
