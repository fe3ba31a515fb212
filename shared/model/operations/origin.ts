import type { ElementJSON, ModelElement } from '../element.ts';
import type { ModelParent } from '../parent.ts';
import { mismatch, Operation, type OperationJSON, type OperationTarget } from './operation.ts';

/** So many elements in document order, whose origins all move by the same amount. One without stays without. */
interface Shift {
  readonly count: number;
  readonly by: number;
}

/** One element that gains or loses its origin. */
interface Swap {
  readonly from: number | null;
  readonly to: number | null;
}

export type OriginRun = Shift | Swap;

/**
 * Ties every element to another reading of the file. Two readings number their elements alike except around what
 * differs, so a few runs describe a document of any size.
 */
export class OriginOperation extends Operation {
  constructor(readonly runs: readonly OriginRun[]) {
    super();
  }

  /** The tree must have the same elements as the JSON whose origins it is to get. */
  static between(root: ModelElement, wanted: ElementJSON): OriginOperation {
    const runs: OriginRun[] = [];
    let shift: { count: number; by: number } | undefined;
    const visit = (element: ModelElement, twin: ElementJSON | undefined): void => {
      const [from, to] = [element.origin ?? null, twin?.origin ?? null];
      if ((from === null) !== (to === null)) {
        runs.push({ from, to });
        shift = undefined;
      } else {
        const by = from === null || to === null ? (shift?.by ?? 0) : to - from;
        if (shift?.by !== by) runs.push((shift = { count: 0, by }));
        shift.count++;
      }
      const twins = twin?.children?.filter((child) => 'name' in child);
      element.getChildElements().forEach((child, index) => visit(child, twins?.[index]));
    };
    visit(root, wanted);
    return new OriginOperation(runs);
  }

  apply({ root }: OperationTarget): void {
    const elements = elementsOf(root);
    const count = this.runs.reduce((sum, run) => sum + ('count' in run ? run.count : 1), 0);
    if (count !== elements.length) throw mismatch('origin', []);
    let next = 0;
    for (const run of this.runs) {
      const affected = elements.slice(next, next + ('count' in run ? run.count : 1));
      next += affected.length;
      for (const element of affected) {
        if (!('count' in run)) element.origin = run.to ?? undefined;
        else if (element.origin !== undefined) element.origin += run.by;
      }
    }
  }

  invert(): OriginOperation {
    return new OriginOperation(
      // Subtracting from zero, unlike negating, never gives -0, which JSON would turn into another value.
      this.runs.map((run) =>
        'count' in run ? { count: run.count, by: 0 - run.by } : { from: run.to, to: run.from },
      ),
    );
  }

  toJSON(): OperationJSON {
    return { type: 'origin', runs: this.runs };
  }
}

function elementsOf(parent: ModelParent, elements: ModelElement[] = []): ModelElement[] {
  if (parent.is('element')) elements.push(parent);
  for (const child of parent.getChildElements()) elementsOf(child, elements);
  return elements;
}
