import type { WordRole } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import type { ByAttribute } from '../../../../shared/names.ts';
import type { WordDocument } from '../document.ts';
import { alignmentOf, cssText, paragraphCss } from '../look/css.ts';
import { LEVEL_COUNT, type ListDefinition } from '../look/numbering.ts';
import {
  cascade,
  leftIndentIn,
  pointsOf,
  settingsOf,
  switchIn,
  valueIn,
  type WordSettings,
} from '../look/settings.ts';
import type { Style } from '../look/styles.ts';
import type { XmlElement } from '../package/xml.ts';

export const POINTS_PER_INDENT = 36;
/** What single line spacing is written as. */
export const POINTS_PER_LINE = 12;
const MAX_SPACE = 1584;

export interface ListPlace {
  readonly numId: string;
  readonly level: number;
  readonly definition: ListDefinition;
}

/** What a paragraph's properties say, with its style resolved. */
export interface ParagraphFormat {
  readonly styleId: string | undefined;
  readonly styleRole: Style['role'];
  readonly place: ListPlace | undefined;
  readonly leftIndent: number | undefined;
  /** Whether it has a line under it and nothing else to say. */
  readonly isRule: boolean;
  readonly isOnlyStyled: boolean;
  /** The model's attributes for a paragraph in that role. */
  attributesAs(role: WordRole): Attributes;
}

export function paragraphFormatOf(
  properties: XmlElement | undefined,
  { styles, lists }: WordDocument,
): ParagraphFormat {
  const direct = settingsOf(properties);
  const styleId = valueIn(direct, 'w:pStyle');
  const settings = cascade((styles.get(styleId) ?? styles.defaultParagraph)?.paragraph, direct);
  const numId = valueIn(settings, 'w:numPr/w:numId') ?? '';
  const definition = lists.get(numId);
  const styledLevel =
    definition?.levels.findIndex((each) => styleId !== undefined && each?.styleId === styleId) ?? 0;
  const level = Math.min(
    Math.max(Number(valueIn(settings, 'w:numPr/w:ilvl') ?? styledLevel) || 0, 0),
    LEVEL_COUNT - 1,
  );
  const names = Object.keys(direct);
  return {
    styleId,
    styleRole: styles.roleOf(styleId),
    place: definition?.levels[level] && { numId, level, definition },
    leftIndent: leftIndentIn(direct) ?? definition?.levels[level]?.indent ?? leftIndentIn(settings),
    isRule: names.join() === 'w:pBdr/w:bottom' && switchIn(direct, 'w:pBdr/w:bottom') === true,
    isOnlyStyled: names.join() === 'w:pStyle',
    attributesAs(role) {
      const steps = (leftIndentIn(direct) ?? 0) / POINTS_PER_INDENT;
      const indent = role !== 'list' && Number.isInteger(steps) && steps > 0 && steps <= 100 && steps;
      const alignment = direct['w:jc'] && alignmentOf(settings);
      const direction = direct['w:bidi'] && (switchIn(direct, 'w:bidi') ? 'rtl' : 'ltr');
      const own = paragraphCss(direct, styles);
      const spacing = spacingOf(direct);
      const css = cssText({
        ...own,
        'margin-top': undefined,
        'margin-bottom': undefined,
        ...(spacing.lineSpacing && { 'line-height': undefined }),
        ...((indent || role === 'list') && { 'margin-inline-start': undefined }),
        ...(role === 'list' && { 'text-indent': undefined }),
      });
      return {
        ...(styleId !== undefined &&
          styleId !== styles.usualFor(role)?.id &&
          ({ wordStyle: styleId } satisfies Attributes)),
        ...spacing,
        ...(alignment && ({ alignment } satisfies Attributes)),
        ...(direction && ({ direction } satisfies Attributes)),
        ...(indent && ({ indent } satisfies Attributes)),
        ...((properties ?? role !== 'body') &&
          ({
            wordParagraph: { xml: properties?.xml ?? '', role, ...(css && { css }) },
          } satisfies Attributes)),
      };
    },
  };
}

function spacingOf({ 'w:spacing': spacing = {} }: WordSettings): ByAttribute<number> {
  const lines =
    (spacing['w:lineRule'] ?? 'auto') === 'auto' ? (pointsOf(spacing['w:line']) ?? 0) / POINTS_PER_LINE : 0;
  const values: ByAttribute<number | undefined> = {
    lineSpacing:
      lines > 0 && lines <= MAX_SPACE / POINTS_PER_LINE ? Math.round(lines * 100) / 100 : undefined,
    spaceBefore: pointsOf(spacing['w:before']),
    spaceAfter: pointsOf(spacing['w:after']),
  };
  return Object.fromEntries(
    Object.entries<number | undefined>(values).filter(
      (entry): entry is [string, number] => entry[1] !== undefined && entry[1] >= 0 && entry[1] <= MAX_SPACE,
    ),
  );
}
