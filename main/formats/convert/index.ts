import { COMMENT_GROUP, isCommentMarker } from '../../../shared/features/comment/names.ts';
import { FORMAT_TRAITS, type DocumentFormat } from '../../../shared/formats.ts';
import { ModelElement } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { portableOf } from '../docx/portable.ts';
import type { Content } from '../format.ts';
import { Adapter } from './adapt.ts';
import { describeLosses } from './losses.ts';
import { withMarkerEdges, withoutMarkerEdges } from './marker-nodes.ts';
import type { ConversionTarget } from './target.ts';

export interface ConvertedDocument {
  readonly content: Content;
  /** What the new format cannot hold, in words for the user. */
  readonly losses: string[];
}

/** A document of any format as content for another. */
export function convert(
  snapshot: Snapshot,
  format: DocumentFormat,
  target: ConversionTarget,
  placeImage: (src: string) => string,
): ConvertedDocument {
  const adapter = new Adapter(format, target, placeImage);
  const markers = snapshot.markers.filter(({ name }) => isCommentMarker(name));
  const kept = FORMAT_TRAITS[format].holdsComments ? markers : [];
  if (kept.length < markers.length) adapter.lost.add(COMMENT_GROUP);
  const portable = snapshot.root.attributes?.wordStyles
    ? portableOf(snapshot, kept.length > 0, adapter.lost)
    : withMarkerEdges({ root: snapshot.root, markers: kept });
  const adapted = withoutMarkerEdges(adapter.adapt(portable), kept);
  const root = ModelElement.fromJSON(adapted.root);
  return {
    content: {
      root: target.finalRoot?.(root) ?? root,
      markers: [...adapted.markers, ...(target.addedMarkers?.(root) ?? [])],
    },
    losses: describeLosses(adapter.lost),
  };
}
