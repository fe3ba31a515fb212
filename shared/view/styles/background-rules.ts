import { isColor, isLength, splitCss, splitWords, type Declaration } from './css-text.ts';
import {
  collectParts,
  declarationsOf,
  type Longhands,
  type ShorthandRules,
  type StyleValue,
} from './shorthand.ts';

const PARTS = ['color', 'image', 'repeat', 'position', 'size', 'attachment', 'origin', 'clip'] as const;
type Part = (typeof PARTS)[number];

/** What the shorthand resets a part to when it does not name it, in the order of the reduced form. */
const INITIAL = new Map<Part, string>([
  ['image', 'none'],
  ['repeat', 'repeat'],
  ['position', '0% 0%'],
  ['size', 'auto'],
  ['origin', 'padding-box'],
  ['clip', 'border-box'],
  ['attachment', 'scroll'],
]);

const nameOf = (part: Part): string => `background-${part}`;

function partOf(word: string): Part | undefined {
  if (/^(?:none$|url\(|[a-z-]*gradient\()/i.test(word)) return 'image';
  if (/^(?:repeat(?:-[xy])?|no-repeat|space|round)$/i.test(word)) return 'repeat';
  if (/^(?:scroll|fixed|local)$/i.test(word)) return 'attachment';
  if (/^(?:left|right|top|bottom|center)$/i.test(word) || isLength(word)) return 'position';
  return isColor(word) ? 'color' : undefined;
}

/** Sizes, boxes and several layers are not taken apart: such a value stays as it was written. */
function expand(_name: string, value: string): Declaration[] | null {
  if (splitCss(value, ',/').length > 1) return null;
  const named = new Map<Part, string>();
  for (const word of splitWords(value)) {
    const part = partOf(word);
    if (part === undefined) return null;
    const earlier = named.get(part);
    named.set(part, earlier === undefined ? word : `${earlier} ${word}`);
  }
  return [...new Map([...INITIAL, ...named])].map(([part, text]) => [nameOf(part), text]);
}

function join(_name: string, longhands: Longhands): string | undefined {
  const valueOf = (part: Part): string | undefined => longhands.get(nameOf(part));
  const isInitial = (part: Part): boolean => valueOf(part) === INITIAL.get(part);
  const isOneLayer = [...INITIAL.keys()].every((part) => splitCss(valueOf(part) ?? '', ',').length === 1);
  if (!isOneLayer || !(['size', 'origin', 'clip'] as const).every(isInitial)) return undefined;
  const named = (['image', 'position', 'repeat', 'attachment', 'color'] as const).filter(
    (part) => !isInitial(part),
  );
  return named.map(valueOf).join(' ') || 'none';
}

export const backgroundRules: ShorthandRules = {
  properties: new Map<string, readonly string[]>([
    ['background', PARTS.map(nameOf)],
    ...PARTS.map((part) => [nameOf(part), [nameOf(part)]] as const),
  ]),
  expand,
  join,

  reduce(longhands) {
    const whole = join('background', longhands);
    if (whole !== undefined) return [['background', whole]];
    return declarationsOf([...INITIAL.keys(), 'color' as const].map(nameOf), longhands);
  },

  normalize(name, longhands) {
    const layersOf = (longhand: string): StyleValue | undefined => {
      const value = longhands.get(longhand);
      return value === undefined || longhand === 'background-color' ? value : splitCss(value, ',');
    };
    return name === 'background' ? collectParts(PARTS, (part) => layersOf(nameOf(part))) : layersOf(name);
  },
};
