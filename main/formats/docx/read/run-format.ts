import type { JsonValue } from '../../../../shared/json.ts';
import { NO_ATTRIBUTES, type Attributes } from '../../../../shared/model/attributes.ts';
import type { ByAttribute } from '../../../../shared/names.ts';
import { cssText, runCss } from '../look/css.ts';
import { cascade, settingsOf, switchIn, valueIn } from '../look/settings.ts';
import type { Styles } from '../look/styles.ts';
import type { XmlElement } from '../package/xml.ts';

/** The text attributes for a run's properties, with its character style resolved. */
export function runFormatOf(properties: XmlElement | undefined, styles: Styles): Attributes {
  if (!properties) return NO_ATTRIBUTES;
  const direct = settingsOf(properties);
  const style = styles.get(valueIn(direct, 'w:rStyle'));
  // A link and code have their look from being that.
  const run = style?.role === 'link' || style?.role === 'code' ? direct : cascade(style?.run, direct);
  const { 'font-family': fontFamily, 'font-size': fontSize, color, ...others } = runCss(run, styles);
  const highlight = switchIn(run, 'w:highlight');
  const hasColor = color !== undefined && run['w:color'] !== undefined && color.startsWith('#');
  const css = cssText({
    ...others,
    'font-weight': others['font-weight'] === 'normal' ? 'normal' : undefined,
    'font-style': others['font-style'] === 'normal' ? 'normal' : undefined,
    'text-decoration-line': undefined,
    'background-color': highlight ? undefined : others['background-color'],
    '--word-highlight': highlight ? others['background-color'] : undefined,
    color: hasColor ? undefined : color,
  });
  const format: ByAttribute<JsonValue | undefined> = {
    bold: switchIn(run, 'w:b'),
    italic: switchIn(run, 'w:i'),
    underline: switchIn(run, 'w:u'),
    strikethrough: [switchIn(run, 'w:strike'), switchIn(run, 'w:dstrike')].includes(true),
    subscript: valueIn(run, 'w:vertAlign') === 'subscript',
    superscript: valueIn(run, 'w:vertAlign') === 'superscript',
    highlight,
    code: style?.role === 'code',
    fontColor: hasColor && color,
    fontFamily,
    fontSize,
    wordRun: { xml: properties.xml, ...(css && { css }) },
  };
  return Object.fromEntries(
    Object.entries(format).filter((entry): entry is [string, JsonValue] => Boolean(entry[1])),
  );
}
