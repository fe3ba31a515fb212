import { commentMarkerOf } from '../../../../shared/features/comment/names.ts';
import { wordMarkerOf } from '../../../../shared/features/word/names.ts';
import type { ElementJSON } from '../../../../shared/model/element.ts';
import type { Snapshot } from '../../../../shared/model/snapshot.ts';
import type { MarkerName } from '../../../../shared/names.ts';
import { markerEdge, withoutMarkerEdges } from '../../convert/marker-nodes.ts';
import type { Edge, MarkData, Thread } from '../document.ts';
import type { CommentThread } from './comments.ts';
import type { Mark } from './inline.ts';

/** Pairs the marks of a document into markers, which follow edits and so can never lose one of their ends. */
export class MarkCollector {
  readonly threads = new Map<MarkerName, Thread>();
  private readonly kept = new Map<MarkerName, MarkData>();
  private readonly openRanges = new Map<string, MarkerName>();
  private readonly openFields: MarkerName[] = [];
  private order = 0;

  /** `comments` are by the id of their first entry. */
  constructor(private readonly comments: ReadonlyMap<string, CommentThread>) {}

  /** The nodes that hold the mark's place until the tree is complete. */
  add(mark: Mark): ElementJSON[] {
    const { name, id, xml, depth, bookmark, href } = mark;
    const edge = { xml, order: this.order++, depth };
    if (name.startsWith('w:commentRange') && this.comments.has(id)) return this.addCommentEdge(mark, edge);
    const rangeKey = `${name.replace(/(?:Start|End)$/, '')} ${id}`;
    const opened =
      name === 'fieldEnd'
        ? this.openFields.pop()
        : name.endsWith('End')
          ? this.openRanges.get(rangeKey)
          : undefined;
    if (opened !== undefined) {
      this.openRanges.delete(rangeKey);
      this.kept.set(opened, {
        ...this.kept.get(opened),
        close: edge,
        ...(name === 'fieldEnd' && { needsContent: true }),
      });
      return [markerEdge(opened)];
    }
    const marker = wordMarkerOf(edge.order);
    this.kept.set(marker, {
      open: edge,
      ...(bookmark !== undefined && { bookmark }),
      ...(href !== undefined && { href }),
    });
    if (name === 'fieldStart') this.openFields.push(marker);
    else if (name.endsWith('Start')) this.openRanges.set(rangeKey, marker);
    return [markerEdge(marker), ...(name === 'w:commentReference' ? this.anchorComment(id) : [])];
  }

  /** For a comment's mark that is not in a paragraph's own text. It only says where the comment is shown. */
  anchorComment(id: string, extendsIt = false): ElementJSON[] {
    const ids = this.comments.get(id)?.ids;
    const marker = markerNameOf(id);
    if (!ids || (this.threads.has(marker) && !extendsIt)) return [];
    this.threads.set(marker, { ...this.threads.get(marker), ids });
    return [markerEdge(marker)];
  }

  finish(root: ElementJSON): Snapshot {
    const comments = [...this.threads].map(([name, { ids }]) => ({
      name,
      data: this.comments.get(ids[0] ?? '')?.data,
    }));
    const snapshot = withoutMarkerEdges(root, [
      ...comments,
      ...[...this.kept].map(([name, data]) => ({ name, data })),
    ]);
    const markers = snapshot.markers.map((marker) => {
      const data = this.kept.get(marker.name);
      return data?.needsContent && marker.start.join() === marker.end.join()
        ? { ...marker, data: { ...data, needsContent: false } }
        : marker;
    });
    return { root: snapshot.root, markers };
  }

  private addCommentEdge({ name, id }: Mark, edge: Edge): ElementJSON[] {
    const nodes = this.anchorComment(id, true);
    const thread = this.threads.get(markerNameOf(id));
    if (thread)
      this.threads.set(markerNameOf(id), { ...thread, [name.endsWith('Start') ? 'open' : 'close']: edge });
    return nodes;
  }
}

function markerNameOf(commentId: string): MarkerName {
  return commentMarkerOf(`w${commentId}`);
}
