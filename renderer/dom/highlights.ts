/**
 * One view's share of the window's highlights, which colour ranges by the style sheet's `::highlight(name)` and leave
 * the editable DOM as it is. Their names are the window's, so two views put their ranges into the same ones.
 */
export class Highlights {
  private readonly own = new Map<string, readonly Range[]>();

  set(name: string, ranges: readonly Range[], priority = 0): void {
    const old = new Set<AbstractRange>(this.own.get(name));
    if (old.size + ranges.length === 0) return;
    this.own.set(name, ranges);
    const highlight = Object.assign(new Highlight(), { priority });
    for (const range of CSS.highlights.get(name) ?? []) if (!old.has(range)) highlight.add(range);
    for (const range of ranges) highlight.add(range);
    if (highlight.size > 0) CSS.highlights.set(name, highlight);
    else CSS.highlights.delete(name);
  }

  clear(): void {
    for (const name of this.own.keys()) this.set(name, []);
  }
}
