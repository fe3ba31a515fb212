import { wordValue } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import type { AttributeName, ByAttribute } from '../../../../shared/names.ts';
import { entriesOf } from '../../../../shared/records.ts';
import { textOf } from '../../../../shared/values.ts';
import { switchIn } from '../look/settings.ts';
import { runFormatOf } from '../read/run-format.ts';
import { fontNameOf, halfPointsOf, hexOf } from './css-values.ts';
import { Properties } from './properties.ts';
import type { PartSaving } from './saving.ts';

/** For each switch, its value when on and the elements that say it. Complex scripts have their own. */
const SWITCHES: Readonly<ByAttribute<readonly [on: string | true, ...names: string[]]>> = {
  bold: [true, 'w:b', 'w:bCs'],
  italic: [true, 'w:i', 'w:iCs'],
  underline: ['single', 'w:u'],
  strikethrough: [true, 'w:strike'],
  highlight: ['yellow', 'w:highlight'],
};

/** The run's own properties, changed only where its attributes are no longer what they gave. */
export function runPropertiesOf(attributes: Attributes, part: PartSaving): string {
  const { styles } = part.saving.document;
  const properties = Properties.parse('w:rPr', withFittingStyle(attributes, part), part.scope);
  const was = runFormatOf(properties.original, styles);
  const changed = (key: AttributeName): boolean => was[key] !== attributes[key];
  const style = styles.get(properties.original?.valueOf('w:rStyle'));

  for (const [key, [on, ...names]] of entriesOf(SWITCHES)) {
    if (!changed(key)) continue;
    for (const name of names) {
      const off = style && switchIn(style.run, name) ? (on === true ? '0' : 'none') : undefined;
      properties.setValue(name, attributes[key] ? on : off);
    }
  }
  if (changed('strikethrough')) properties.set('w:dstrike', '');
  if (changed('subscript') || changed('superscript')) {
    const position = (['subscript', 'superscript'] as const).find((key) => attributes[key]);
    properties.setValue('w:vertAlign', position ?? (style?.run['w:vertAlign'] && 'baseline'));
  }
  if (changed('fontColor'))
    properties.setValue('w:color', hexOf(textOf(attributes.fontColor)) ?? (style?.run['w:color'] && 'auto'));
  if (changed('fontSize'))
    for (const name of ['w:sz', 'w:szCs'])
      properties.setValue(name, halfPointsOf(textOf(attributes.fontSize)));
  if (changed('fontFamily')) {
    const font = fontNameOf(textOf(attributes.fontFamily));
    properties.setAttributes('w:rFonts', {
      'w:ascii': font,
      'w:hAnsi': font,
      'w:asciiTheme': undefined,
      'w:hAnsiTheme': undefined,
    });
  }

  return properties.toString();
}

/** A run has one character style. Code takes that place, and a new link does if it is free. */
function withFittingStyle(attributes: Attributes, part: PartSaving): string {
  const { saving } = part;
  const properties = Properties.parse(
    'w:rPr',
    part.kept(wordValue({ attributes }, 'wordRun')?.xml),
    part.scope,
  );
  const role = saving.document.styles.get(properties.original?.valueOf('w:rStyle'))?.role;
  const { code, linkHref } = attributes;
  const isNewLink =
    linkHref !== undefined &&
    !wordValue({ attributes }, 'wordWrappers')?.some(({ href }) => href === linkHref);
  const isStale =
    part.isForeignStyle(properties.original?.valueOf('w:rStyle')) ||
    role === 'code' ||
    (role === 'link' && linkHref === undefined);
  if (code && role !== 'code') properties.setValue('w:rStyle', saving.styleNamed('Verbatim Char'));
  else if (!code && (isStale || !role) && isNewLink)
    properties.setValue('w:rStyle', saving.styleNamed('Hyperlink'));
  else if (!code && isStale) properties.setValue('w:rStyle', undefined);
  return properties.toString();
}
