/** The first number from `low` up to `high` that passes, or `high`. All after one that passes must pass too. */
export function bisect(low: number, high: number, passes: (value: number) => boolean): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The same for the indexes of an array. */
export function bisectItems<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  return bisect(0, items.length, (index) => passes(items[index] as Item));
}
