import { isAlignedTable } from './table-layout.ts';
import { wrapWidthOf } from './wrapping.ts';

/** How the author of a file writes what Markdown leaves open. */
export interface MarkdownHabits {
  readonly bullet: string;
  /** What stands between a bullet and its text. */
  readonly bulletGap: string;
  readonly delimiter: string;
  /** Whether every item of a list has the same number. */
  readonly repeatsNumbers: boolean;
  readonly italic: string;
  readonly bold: string;
  readonly fence: string;
  readonly rule: string;
  readonly lineBreak: string;
  readonly underlinesHeadings: boolean;
  readonly closesHeadings: boolean;
  readonly padsCells: boolean;
  readonly alignsTables: boolean;
  /** The column at which paragraphs are wrapped, if they are. */
  readonly wrapWidth: number | undefined;
}

const SAMPLE_LENGTH = 200_000;

export function markdownHabitsOf(text: string): MarkdownHabits {
  const whole = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/\r\n?/g, '\n')
    .replace(/^---\n[^]*?\n---\n/, '');
  const withoutFences = whole.replace(/^[ \t>]*(```|~~~)[^]*?^[ \t>]*\1/gm, '');
  const tables = withoutFences.match(/(?:^[ \t>]*\|.*(?:\n|$)){2,}/gm) ?? [];
  const prose = withoutFences.replace(/`[^`\n]+`/g, 'x');
  const count = (pattern: RegExp): number => prose.match(pattern)?.length ?? 0;
  const commonest = (pattern: RegExp, usual: string, sample = prose): string => {
    const counts = new Map([[usual, 0]]);
    for (const [, form = usual] of sample.matchAll(pattern)) counts.set(form, (counts.get(form) ?? 0) + 1);
    return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
  };
  return {
    bullet: commonest(/^[ \t>]*([-*+])[ \t]+(?![-*] [-*])\S/gm, '-'),
    bulletGap: commonest(/^[ \t>]*[-*+]( {1,3})\S/gm, ' '),
    delimiter: commonest(/^[ \t>]*\d+([.)])[ \t]/gm, '.'),
    repeatsNumbers: count(/^[ \t>]*1[.)] .*\n+[ \t>]*1[.)] /gm) > count(/^[ \t>]*2[.)] /gm),
    italic: commonest(/(?<![\w*\\])([*_])(?![\s*_])[^*_\n]+(?<!\s)\1(?![\w*])/g, '*'),
    bold: commonest(/(?<![\w\\])(\*\*|__)(?!\s)[^*_\n]+(?<!\s)\1(?!\w)/g, '**'),
    fence: commonest(/^[ \t>]*(```|~~~)/gm, '```', whole),
    rule: commonest(/(?<=\n\n)(([-*_])(?: ?\2){2,})$/gm, '---'),
    lineBreak: commonest(/\S( {2}|\\|<br ?\/?>)\n(?=[ \t>]*\S)/g, '  '),
    underlinesHeadings: count(/^[^\s|].*\n(?:=+|-{2,})[ \t]*$/gm) > count(/^##? /gm),
    closesHeadings: 2 * count(/^#+ .* #+[ \t]*$/gm) > count(/^#+ /gm),
    padsCells: count(/^[ \t>]*\| /gm) >= count(/^[ \t>]*\|\S/gm),
    alignsTables: 2 * tables.filter(isAlignedTable).length > tables.length,
    wrapWidth: wrapWidthOf(withoutFences),
  };
}
