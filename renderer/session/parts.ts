import type { Dispose } from '../../shared/emitter.ts';

/** What features keep for one owner, such as a tab or a view. It is made on first use, and ends with the owner. */
export class OwnedParts<Owner> {
  private readonly made = new Map<unknown, unknown>();
  private readonly disposers: Dispose[] = [];

  constructor(private readonly owner: Owner) {}

  /** The owner's one object of a class. */
  get<Part>(kind: new (owner: Owner) => Part): Part {
    if (!this.made.has(kind)) this.made.set(kind, new kind(this.owner));
    return this.made.get(kind) as Part;
  }

  onDispose(...disposers: Dispose[]): void {
    this.disposers.push(...disposers);
  }

  dispose(): void {
    for (const dispose of this.disposers.splice(0).reverse()) dispose();
  }
}
