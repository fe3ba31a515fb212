import type { Dispose } from '../../../shared/emitter.ts';
import { FORMAT_TRAITS, type DocumentFormat } from '../../../shared/formats.ts';
import { confineStyleSheet } from './own-styles.ts';

/** Gives the document in an element the look of its format and its own style sheets, until disposed. */
export function dressPaper(paper: HTMLElement, format: DocumentFormat, sheets: readonly string[]): Dispose {
  const { storage, markup } = FORMAT_TRAITS[format];
  paper.toggleAttribute('data-plain', storage === 'text' && markup === null);

  const css = sheets.map(confineStyleSheet);
  // Each paper has a name, so that one document's rules never reach another in the same window.
  const own = `[data-paper='${(paper.dataset.paper = crypto.randomUUID())}']`;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@scope (:is(${own}.sheet, ${own} > .sheet) > .document) { ${css.join('\n')} }`);
  if (sheets.length > 0) document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  // Colours were chosen for the white page of a browser, and may not be readable on a dark one.
  paper.toggleAttribute(
    'data-own-colours',
    css.some((text) => /[{;] (?:color|background(?:-color)?):/.test(text)),
  );
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
