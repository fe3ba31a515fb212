import { StylesMap } from '../../../../shared/view/styles/styles-map.ts';
import { SIDES } from '../look/css.ts';
import { pointsOf, TWIPS_PER_POINT } from '../look/settings.ts';
import { tag } from '../package/xml.ts';
import { hexOf } from './css-values.ts';
import type { Properties } from './properties.ts';
import type { Saving } from './saving.ts';

const BORDER_KINDS: Readonly<Record<string, string>> = {
  none: 'nil',
  hidden: 'nil',
  dashed: 'dashed',
  dotted: 'dotted',
  double: 'double',
};

/** Sets in a cell's properties what its CSS has that it did not have when it was read. */
export function setCellStyle(properties: Properties, css: string, cssAsRead: string, saving: Saving): void {
  if (css === cssAsRead) return;
  const [now, was] = [new StylesMap().setTo(css), new StylesMap().setTo(cssAsRead)];
  const changed = (...names: string[]): boolean =>
    names.some((name) => now.getAsString(name) !== was.getAsString(name));
  if (changed('background-color')) {
    properties.set(
      'w:shd',
      tag('w:shd', {
        'w:val': 'clear',
        'w:color': 'auto',
        'w:fill': hexOf(now.getAsString('background-color')) ?? 'auto',
      }),
    );
  }
  if (changed('vertical-align')) {
    properties.setValue(
      'w:vAlign',
      { middle: 'center', bottom: 'bottom' }[now.getAsString('vertical-align') ?? ''],
    );
  }
  properties.edit('w:tcBorders', (borders) => {
    for (const side of SIDES) {
      const names = ['style', 'width', 'color'].map((aspect) => `border-${side}-${aspect}`);
      const [style = 'none', width, color] = names.map((name) => now.getAsString(name));
      const name = `w:${saving.side(side)}`;
      const eighths = Math.min(Math.max(Math.round((pointsOf(width, 1) ?? 0.5) * 8), 2), 96);
      if (changed(...names))
        borders.set(
          name,
          tag(name, {
            'w:val': BORDER_KINDS[style] ?? 'single',
            'w:sz': eighths,
            'w:space': 0,
            'w:color': hexOf(color) ?? 'auto',
          }),
        );
    }
  });
  properties.edit('w:tcMar', (margins) => {
    for (const side of SIDES.filter((each) => changed(`padding-${each}`))) {
      const name = `w:${saving.side(side)}`;
      const points = pointsOf(now.getAsString(`padding-${side}`), 1);
      margins.set(
        name,
        points === undefined
          ? ''
          : tag(name, { 'w:w': Math.round(points * TWIPS_PER_POINT), 'w:type': 'dxa' }),
      );
    }
  });
}
