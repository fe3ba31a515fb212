import { isCommentMarker } from '../../../shared/features/comment/names.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import { ModelElement } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { portableOf } from '../docx/portable.ts';
import type { Content } from '../format.ts';
import { elementOf } from '../nodes.ts';
import { plainLinesOf } from '../text/plain-lines.ts';
import { Adapter } from './adapt.ts';
import { addHeadingIds, headingBookmarksOf } from './anchors.ts';
import { describeLosses } from './losses.ts';
import { withMarkerEdges, withoutMarkerEdges } from './marker-nodes.ts';

export interface Converted {
  readonly content: Content;
  /** What the new format cannot hold, in words for the user. */
  readonly losses: string[];
}

/** A document of any format as content for another. */
export function convert(
  snapshot: Snapshot,
  format: DocumentFormat,
  placeImage: (src: string) => string,
): Converted {
  const adapter = new Adapter(format, placeImage);
  const markers = snapshot.markers.filter(({ name }) => isCommentMarker(name));
  const kept = format === 'text' ? [] : markers;
  if (kept.length < markers.length) adapter.lost.add('comment');
  const portable = snapshot.root.attributes?.wordStyles
    ? portableOf(snapshot, kept.length > 0, adapter.lost)
    : withMarkerEdges({ root: snapshot.root, markers: kept });
  const adapted = withoutMarkerEdges(adapter.adapt(portable), kept);
  const root = ModelElement.fromJSON(adapted.root);
  if (format === 'html') addHeadingIds(root);
  const bookmarks = format === 'docx' ? headingBookmarksOf(root) : [];
  return {
    content: { root: format === 'text' ? asLines(root) : root, markers: [...adapted.markers, ...bookmarks] },
    losses: describeLosses(adapter.lost),
  };
}

function asLines(root: ModelElement): ModelElement {
  const lines = plainLinesOf(root).map((data) => elementOf(PARAGRAPH, undefined, data ? [{ data }] : []));
  return ModelElement.fromJSON(elementOf('$root', undefined, lines));
}
