import temml from 'temml';
import './typeset.css';

/** Temml builds MathML nodes, never markup, and without `trust` it makes no links and loads no images. */
export function typeset(element: HTMLElement, source: string, displayMode: boolean): void {
  try {
    temml.render(source, element, { displayMode, throwOnError: true, maxSize: [40, 500] });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const problem = Object.assign(document.createElement('span'), { className: 'math-error' });
    problem.textContent = message.replace(/ at (?:position \d+|end of input):.*/s, '').trim();
    element.replaceChildren(Object.assign(document.createElement('code'), { textContent: source }), problem);
  }
}
