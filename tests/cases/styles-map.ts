import type { StyleValue } from '../../shared/view/styles/shorthand.ts';
import { StylesMap } from '../../shared/view/styles/styles-map.ts';

type Step =
  | ['setTo', string]
  | ['set', string, StyleValue]
  | ['set', Record<string, StyleValue>]
  | ['remove', string | string[]]
  | ['clear'];

export interface StylesMapCase {
  readonly steps: readonly Step[];
  readonly expected: { readonly queries: Readonly<Record<string, unknown>> };
}

function run(styles: StylesMap, step: Step): void {
  if (step[0] === 'setTo') styles.setTo(step[1]);
  else if (step[0] === 'remove') styles.remove(step[1]);
  else if (step[0] === 'clear') styles.clear();
  else if (step.length === 3) styles.set(step[1], step[2]);
  else styles.set(step[1]);
}

/** Of `expected` only the names to ask about are read. Compare the result without regard to key order. */
export function replayStylesMap(testCase: StylesMapCase): unknown {
  const styles = new StylesMap();
  for (const step of testCase.steps) run(styles, step);
  const answer = (name: string): unknown => ({
    has: styles.has(name),
    getAsString: styles.getAsString(name) ?? null,
    getNormalized: styles.getNormalized(name) ?? null,
  });
  return {
    string: styles.toString(),
    styleNames: styles.getStyleNames(),
    expandedStyleNames: styles.getStyleNames(true),
    queries: Object.fromEntries(Object.keys(testCase.expected.queries).map((name) => [name, answer(name)])),
  };
}
