import { isColor, isLength, splitWords, type Declaration } from './css-text.ts';
import {
  collectParts,
  declarationsOf,
  expandSides,
  joinSides,
  SIDES,
  type Longhands,
  type ShorthandRules,
} from './shorthand.ts';

const ASPECTS = ['width', 'style', 'color'] as const;
const LINE_STYLE = /^(?:none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/i;
const LINE_WIDTH = /^(?:thin|medium|thick)$/i;

const ofAspect = (aspect: string): string[] => SIDES.map((side) => `border-${side}-${aspect}`);
const ofSide = (side: string): string[] => ASPECTS.map((aspect) => `border-${side}-${aspect}`);
const LONGHANDS = ASPECTS.toReversed().flatMap(ofAspect);

/** `top` for `border-top`, `color` for `border-color`, and nothing for `border`. */
const partOf = (name: string): string => name.slice('border-'.length);
const isAspect = (part: string): boolean => ASPECTS.some((aspect) => aspect === part);

function aspectOf(word: string): string | undefined {
  if (LINE_STYLE.test(word)) return 'style';
  if (LINE_WIDTH.test(word) || isLength(word)) return 'width';
  return isColor(word) ? 'color' : undefined;
}

function expandLine(sides: readonly string[], value: string): Declaration[] | null {
  const aspects = new Map<string, string>();
  for (const word of splitWords(value)) {
    const aspect = aspectOf(word);
    if (aspect === undefined || aspects.has(aspect)) return null;
    aspects.set(aspect, word);
  }
  return sides.flatMap((side) =>
    [...aspects].map(([aspect, word]): Declaration => [`border-${side}-${aspect}`, word]),
  );
}

function joinLine(values: readonly (string | undefined)[]): string | undefined {
  return values.includes(undefined) ? undefined : values.join(' ');
}

/** The aspect's value, if all four sides have the same. */
function uniform(aspect: string, longhands: Longhands): string | undefined {
  const [first, ...others] = ofAspect(aspect).map((name) => longhands.get(name));
  return others.every((value) => value === first) ? first : undefined;
}

function join(name: string, longhands: Longhands): string | undefined {
  const part = partOf(name);
  if (isAspect(part)) return joinSides(ofAspect(part), longhands);
  if (part) return joinLine(ofSide(part).map((longhand) => longhands.get(longhand)));
  return joinLine(ASPECTS.map((aspect) => uniform(aspect, longhands)));
}

export const borderRules: ShorthandRules = {
  properties: new Map<string, readonly string[]>([
    ['border', LONGHANDS],
    ...ASPECTS.toReversed().map((aspect) => [`border-${aspect}`, ofAspect(aspect)] as const),
    ...SIDES.map((side) => [`border-${side}`, ofSide(side)] as const),
    ...LONGHANDS.map((name) => [name, [name]] as const),
  ]),

  expand(name, value) {
    const part = partOf(name);
    return isAspect(part) ? expandSides(ofAspect(part), value) : expandLine(part ? [part] : SIDES, value);
  },

  join,

  reduce(longhands) {
    const whole = join('border', longhands);
    if (whole !== undefined) return [['border', whole]];

    const rest = new Map(longhands);
    const declarations: Declaration[] = [];
    for (const aspect of ASPECTS) {
      const value = uniform(aspect, longhands);
      if (value === undefined) continue;
      declarations.push([`border-${aspect}`, value]);
      for (const name of ofAspect(aspect)) rest.delete(name);
    }
    for (const side of SIDES) {
      const line = join(`border-${side}`, rest);
      if (line === undefined) declarations.push(...declarationsOf(ofSide(side), rest));
      else declarations.push([`border-${side}`, line]);
    }
    return declarations;
  },

  normalize(name, longhands) {
    const part = partOf(name);
    const sidesOf = (aspect: string): ReturnType<typeof collectParts> =>
      collectParts(SIDES, (side) => longhands.get(`border-${side}-${aspect}`));
    if (!part) return collectParts(ASPECTS, sidesOf);
    if (isAspect(part)) return sidesOf(part);
    if (LONGHANDS.includes(name)) return longhands.get(name);
    return collectParts(ASPECTS, (aspect) => longhands.get(`${name}-${aspect}`)) ?? {};
  },
};
