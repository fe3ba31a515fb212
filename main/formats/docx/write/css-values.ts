import colors from 'color-name';
import { pointsOf } from '../look/settings.ts';

const FONT_SIZES: Readonly<Record<string, number>> = {
  'x-small': 7.5,
  small: 10,
  medium: 12,
  large: 13.5,
  'x-large': 18,
  'xx-large': 24,
};
const GENERIC_FONTS: Readonly<Record<string, string>> = {
  serif: 'Times New Roman',
  'sans-serif': 'Arial',
  monospace: 'Courier New',
};
const BODY_POINTS = 11;

/** As Word writes a colour. */
export function hexOf(color: string | undefined): string | undefined {
  const css = color?.trim().toLowerCase() ?? '';
  const digits = /^#(?:([\da-f]{6})|([\da-f]{3}))/.exec(css);
  if (digits) return (digits[1] ?? digits[2]?.replace(/./g, '$&$&'))?.toUpperCase();
  const channels = Object.hasOwn(colors, css)
    ? colors[css as keyof typeof colors]
    : /^rgba?\((.*)\)$/
        .exec(css)?.[1]
        ?.split(/[\s,/]+/, 3)
        .map(Number);
  if (!channels?.every((channel) => channel >= 0 && channel <= 255)) return undefined;
  return channels
    .map((channel) => Math.round(channel).toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();
}

export function halfPointsOf(size: string | undefined): number | undefined {
  const relative = size?.endsWith('%') ? (parseFloat(size) / 100) * BODY_POINTS : undefined;
  const points = relative ?? pointsOf(size, 1) ?? FONT_SIZES[size ?? ''];
  return typeof points === 'number' && points > 0 ? Math.round(points * 2) : undefined;
}

export function fontNameOf(family: string | undefined): string | undefined {
  const name = family
    ?.split(',')[0]
    ?.trim()
    .replace(/^["']|["']$/g, '');
  return name && Object.hasOwn(GENERIC_FONTS, name) ? GENERIC_FONTS[name] : name;
}
