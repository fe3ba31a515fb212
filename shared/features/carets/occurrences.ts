import { escapePattern, findAround } from '../../editing/search.ts';
import type { Model } from '../../model/model.ts';
import { ModelPosition } from '../../model/position.ts';
import type { ModelRange } from '../../model/range.ts';
import { RegionSet, type ReadonlyRegionSet } from '../../selection/region-set.ts';
import { Region } from '../../selection/region.ts';
import { wordAt } from '../../selection/text-units.ts';

/** Regions that grew from a caret to its word. They look for whole words, and so do the regions that they find. */
const wholeWords = new WeakSet<Region>();

export function addNextOccurrence(model: Model): ReadonlyRegionSet {
  const { regionSet, main } = model.selection;
  if (main.empty) return regionSet.transform(toWord);
  for (const found of findOccurrences(model, main, main.to)) {
    if (regionSet.regionsInRange(found.range).some(({ range }) => range.isIntersecting(found.range)))
      continue;
    return new RegionSet([...regionSet, found]);
  }
  return regionSet;
}

export function selectAllOccurrences(model: Model): ReadonlyRegionSet {
  const sample = toWord(model.selection.main);
  const found = [...findOccurrences(model, sample, ModelPosition.at(model.root))];
  if (!found.length) return model.selection.regionSet;
  return new RegionSet(
    found,
    Math.max(
      found.findIndex(({ to }) => to.isAfter(sample.from)),
      0,
    ),
  );
}

function toWord(region: Region): Region {
  const word = region.empty && wordAt(region.head);
  return word ? asWholeWord(word) : region;
}

function asWholeWord(range: ModelRange): Region {
  const region = Region.of(range);
  wholeWords.add(region);
  return region;
}

function* findOccurrences({ schema }: Model, sample: Region, from: ModelPosition): Generator<Region> {
  const { start, end, isFlat } = sample.range;
  if (sample.empty || !isFlat || !schema.holdsText(start.parent)) return;
  const text = escapePattern(start.parent.getFlatText(start.offset, end.offset));
  for (const range of findAround(schema, new RegExp(text, 'g'), from, 'forward')) {
    if (!wholeWords.has(sample)) yield Region.of(range);
    else if (isWholeWord(range)) yield asWholeWord(range);
  }
}

function isWholeWord({ start: { parent, offset }, end }: ModelRange): boolean {
  const beside = parent.getFlatText(offset - 1, offset) + parent.getFlatText(end.offset, end.offset + 1);
  return !/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}\p{N}\p{M}_]/u.test(beside);
}
