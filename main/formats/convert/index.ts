import { COMMENT_GROUP, isCommentMarker } from '../../../shared/features/comment/names.ts';
import { FORMAT_TRAITS, type DocumentFormat } from '../../../shared/formats.ts';
import { ModelElement } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { portableOf } from '../docx/portable.ts';
import type { Content } from '../format.ts';
import { Adapter } from './adapt.ts';
import type { Loss } from './losses.ts';
import { withMarkerEdges, withoutMarkerEdges } from './marker-nodes.ts';
import type { ConversionTarget } from './target.ts';

/** A document of any format as content for another. What that cannot hold is added to `lost`. */
export function convert(
  snapshot: Snapshot,
  format: DocumentFormat,
  target: ConversionTarget,
  placeImage: (src: string) => string,
  lost: Set<Loss>,
): Content {
  const adapter = new Adapter(format, target, placeImage, lost);
  const markers = snapshot.markers.filter(({ name }) => isCommentMarker(name));
  const kept = FORMAT_TRAITS[format].holdsComments ? markers : [];
  if (kept.length < markers.length) lost.add(COMMENT_GROUP);
  const portable = snapshot.root.attributes?.wordStyles
    ? portableOf(snapshot, kept.length > 0, lost)
    : withMarkerEdges({ root: snapshot.root, markers: kept });
  const adapted = withoutMarkerEdges(adapter.adapt(portable), kept);
  const root = ModelElement.fromJSON(adapted.root);
  return {
    root: target.finalRoot?.(root) ?? root,
    markers: [...adapted.markers, ...(target.addedMarkers?.(root) ?? [])],
    properties: adapter.properties,
  };
}
