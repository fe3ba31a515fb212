import type { XmlAttributes, XmlElement } from '../package/xml.ts';

/** The children of a properties element by name, such as `w:jc`, or `w:pBdr/w:top` for those in a group. */
export type WordSettings = Readonly<Record<string, XmlAttributes | undefined>>;

const GROUP = /^w:(?:pBdr|numPr|t(?:bl|c)Borders|tblCellMar|tcMar)$/;
/** In these, a later level replaces only the attributes that it names. */
const ADDITIVE = new Set(['w:spacing', 'w:ind']);

export function settingsOf(properties: XmlElement | undefined): WordSettings {
  const settings: Record<string, XmlAttributes> = {};
  for (const { name, attributes, children } of properties?.children ?? []) {
    if (GROUP.test(name)) for (const child of children) settings[`${name}/${child.name}`] = child.attributes;
    else if (name !== 'w:rFonts' || (attributes['w:ascii'] ?? attributes['w:asciiTheme']))
      settings[name] = attributes;
  }
  return settings;
}

/** Later ones override earlier ones. */
export function cascade(...levels: readonly (WordSettings | undefined)[]): WordSettings {
  const result: Record<string, XmlAttributes | undefined> = {};
  for (const [name, attributes] of levels.flatMap((level) => Object.entries(level ?? {}))) {
    const setsIndent = attributes?.['w:firstLine'] !== undefined;
    result[name] = ADDITIVE.has(name)
      ? { ...result[name], ...(setsIndent && { 'w:hanging': undefined }), ...attributes }
      : attributes;
  }
  return result;
}

export function valueIn(settings: WordSettings, name: string): string | undefined {
  return settings[name]?.['w:val'];
}

/** Undefined if the switch is not set at all. */
export function switchIn(settings: WordSettings, name: string): boolean | undefined {
  return settings[name] && !isOff(valueIn(settings, name));
}

export function isOff(value: string | undefined): boolean {
  return value !== undefined && /^(?:0|false|off|none|nil)$/.test(value);
}

export const TWIPS_PER_POINT = 20;
const POINTS: Readonly<Record<string, number>> = {
  pt: 1,
  px: 0.75,
  in: 72,
  cm: 28.3465,
  mm: 2.83465,
  pc: 12,
  pi: 12,
  em: 11,
  rem: 11,
};

/** A length in points. A bare number counts in `perPoint` parts of one; strict files and CSS name their unit. */
export function pointsOf(length: string | undefined, perPoint = TWIPS_PER_POINT): number | undefined {
  const [, amount, unit = ''] = /^(-?[\d.]+)([a-z]*)$/.exec(length ?? '') ?? [];
  const points = unit ? Number(amount) * (POINTS[unit] ?? NaN) : Number(amount) / perPoint;
  return Number.isFinite(points) ? Math.round(points * 100) / 100 : undefined;
}

export function leftIndentIn(settings: WordSettings): number | undefined {
  return pointsOf(settings['w:ind']?.['w:start'] ?? settings['w:ind']?.['w:left']);
}
