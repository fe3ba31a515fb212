/** Offsets from a root down to a place. The last is the offset in the parent. */
export type Path = readonly number[];

/** Document order: negative when `a` is first. A place before an element precedes all places inside it. */
export function comparePaths(a: Path, b: Path): number {
  const shared = commonLength(a, b);
  return (a[shared] ?? -1) - (b[shared] ?? -1);
}

export function commonLength(a: Path, b: Path): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export function lastOffset(path: Path): number {
  return path[path.length - 1] ?? 0;
}

export function parentPath(path: Path): Path {
  return path.slice(0, -1);
}

export function shiftPath(path: Path, by: number): Path {
  const shifted = path.slice();
  shifted[path.length - 1] = lastOffset(path) + by;
  return shifted;
}
