import {
  collectParts,
  declarationsOf,
  expandSides,
  joinSides,
  SIDES,
  type ShorthandRules,
} from './shorthand.ts';

function boxRules(shorthand: string): ShorthandRules {
  const sides = SIDES.map((side) => `${shorthand}-${side}`);
  return {
    properties: new Map([[shorthand, sides], ...sides.map((name): [string, string[]] => [name, [name]])]),
    expand: (_name, value) => expandSides(sides, value),
    join: (_name, longhands) => joinSides(sides, longhands),
    reduce(longhands) {
      const joined = joinSides(sides, longhands);
      return joined === undefined ? declarationsOf(sides, longhands) : [[shorthand, joined]];
    },
    normalize: (name, longhands) =>
      name === shorthand
        ? collectParts(SIDES, (side) => longhands.get(`${name}-${side}`))
        : longhands.get(name),
  };
}

export const marginRules = boxRules('margin');
export const paddingRules = boxRules('padding');
