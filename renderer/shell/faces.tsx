import { Fragment, h, type VNode } from 'preact';
import type { Face, SlotProps } from './face.ts';

let installed: readonly Face[] = [];

/** Once, before anything is drawn. */
export function installFaces(list: readonly Face[]): void {
  installed = list;
}

export function faces(): readonly Face[] {
  return installed;
}

/** What the first face that has an answer gives. */
export function askFaces<Answer>(ask: (face: Face) => Answer | null | undefined): Answer | undefined {
  for (const face of installed) {
    const answer = ask(face);
    if (answer !== undefined && answer !== null) return answer;
  }
  return undefined;
}

export function allPainters(): NonNullable<Face['painters']> {
  return Object.fromEntries(installed.flatMap(({ painters = {} }) => Object.entries(painters)));
}

export function Slot<Name extends keyof SlotProps>({
  name,
  props,
}: {
  name: Name;
  props: SlotProps[Name];
}): VNode {
  const components = installed.flatMap(({ slots }) => slots?.[name] ?? []);
  return h(Fragment, null, ...components.map((component) => h<SlotProps[Name]>(component, props)));
}
