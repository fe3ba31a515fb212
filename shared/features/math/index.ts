import type { Feature } from '../../editor.ts';
import { isText, textOf } from '../../values.ts';
import { ViewElement } from '../../view/element.ts';
import { addMathCommands } from './commands.ts';
import { MATH_BLOCK, MATH_INLINE } from './names.ts';

/** In HTML, math is TeX between the delimiters that MathJax and KaTeX look for, classed as pandoc does. */
const FORMS = [
  { name: MATH_INLINE, tag: 'span', kind: 'tex', style: 'inline', open: '\\(', close: '\\)' },
  { name: MATH_BLOCK, tag: 'div', kind: 'tex-display', style: 'display', open: '\\[', close: '\\]' },
] as const;

export const math: Feature = {
  name: 'math',
  schema(schema) {
    schema.register(MATH_INLINE, { inheritAllFrom: '$inlineObject', allowAttributes: 'tex' });
    schema.register(MATH_BLOCK, { inheritAllFrom: '$blockObject', allowAttributes: 'tex' });
    schema.setAttributeProperties('tex', { values: isText });
  },
  converters(conversion) {
    for (const { name, tag, kind, style, open, close } of FORMS) {
      const classes = ['math', style];
      conversion.for('upcast').add(
        (element, api) => {
          const [text, ...others] = element.children;
          if (!text?.is('$text') || others.length > 0 || !api.builder.canPlace(name)) return false;
          const isDelimited = text.data.startsWith(open) && text.data.endsWith(close);
          if (!isDelimited || !api.consumable.consume(element, { classes })) return false;
          const tex = text.data.slice(open.length, -close.length);
          return api.convertElement(element, name, { tex }, () => undefined);
        },
        { name: tag },
      );
      conversion.for('downcast').elementToElement({
        model: name,
        view(element, { writer, pipeline }) {
          const tex = textOf(element.getAttribute('tex')) ?? '';
          const attributes = { class: classes.join(' ') };
          if (pipeline === 'data') {
            const view =
              tag === 'div'
                ? writer.createContainerElement(tag, attributes)
                : new ViewElement(tag, attributes);
            view.appendChild(writer.createText(open + tex + close));
            return view;
          }
          const view = writer.createRawElement(tag, attributes, { kind, source: tex });
          view.setCustomProperty('label', `Formula: ${tex}`);
          return view;
        },
      });
    }
  },
  editing: addMathCommands,
};
