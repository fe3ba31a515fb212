import type { Editor } from '../../editor.ts';
import type { Attributes } from '../../model/attributes.ts';
import { nodeFromJSON, type ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import type { ModelChild } from '../../model/node.ts';
import type { ModelParent } from '../../model/parent.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { TABLE_CELL, TABLE_ROW } from '../table/names.ts';
import { wordValue, type Revision } from '../word/values.ts';
import { contentOf, revisionsOf, trackedNodesIn } from './changes.ts';
import { TRACKED_CHANGE } from './names.ts';

type Verdict = 'accept' | 'reject';

/** How many nodes of a selection are looked at to tell whether it has a change, so that Select All stays quick. */
const MAX_PROBED = 2000;

/**
 * `acceptChange` and `rejectChange` settle the changes at the selection, and have the first of them as their value.
 * `acceptAllChanges`, `rejectAllChanges` and `nextChange` go by the whole document.
 */
export function addTrackedChangeCommands(editor: Editor): void {
  const { model } = editor;
  const hasChanges = (): boolean => model.root.hasAttribute('hasTrackedChanges');
  watchForChanges(model);
  for (const verdict of ['accept', 'reject'] as const) {
    editor.addCommand(`${verdict}Change`, {
      isEnabled: () => hasChanges() && selectedRevisions(model, MAX_PROBED).length > 0,
      value: () => (hasChanges() ? selectedRevisions(model, MAX_PROBED)[0] : undefined),
      execute() {
        const keys = new Set(selectedRevisions(model, Infinity).map(keyOf));
        model.change((writer) => settle(writer, verdict, (revision) => keys.has(keyOf(revision))));
      },
    });
    editor.addCommand(`${verdict}AllChanges`, {
      isEnabled: hasChanges,
      execute: () => model.change((writer) => settle(writer, verdict, () => true)),
    });
  }
  editor.addCommand('nextChange', {
    isEnabled: hasChanges,
    execute() {
      const nodes = [...trackedNodesIn(model.root)].filter(({ name }) => name !== TABLE_ROW);
      const next =
        nodes.find((node) => !ModelPosition.before(node).isBefore(model.selection.main.to)) ?? nodes[0];
      if (next) model.change((writer) => writer.setSelection(ModelRange.on(next)));
    },
  });
}

/** Keeps the root's `hasTrackedChanges` true to its name, without searching the document at each key. */
function watchForChanges(model: Model): void {
  const { root } = model;
  const firstIn = (parent: ModelParent): ModelChild | undefined =>
    parent.isAttached() ? (trackedNodesIn(parent).next().value as ModelChild | undefined) : undefined;
  let holder: ModelParent | null | undefined;
  model.registerPostFixer((writer, { elements, textParents }) => {
    if (root.hasAttribute('hasTrackedChanges')) {
      if (!holder || !firstIn(holder)) holder = firstIn(root)?.parent;
      if (!holder) writer.removeAttribute('hasTrackedChanges', root);
    } else if (
      [...elements].some((each) => each !== root && each.isAttached() && revisionsOf(each).length > 0) ||
      [...elements, ...textParents].some(firstIn)
    ) {
      writer.setAttribute('hasTrackedChanges', true, root);
    }
  });
}

/** The two halves of a move are one change. */
function keyOf({ kind, id, move }: Revision): string {
  return move === undefined ? `${kind} ${id}` : `move ${move}`;
}

function selectedRevisions({ selection }: Model, limit: number): Revision[] {
  const revisions: Revision[] = [];
  let left = limit;
  for (const { range, empty, head } of selection.regions) {
    const beside = [head.offset, head.offset - 1].flatMap(
      (offset) => head.parent.getChildAtOffset(offset) ?? [],
    );
    if (empty) revisions.push(...(beside.map(revisionsOf).find((each) => each.length > 0) ?? []));
    for (const item of range.getItems()) {
      if (--left < 0) return revisions;
      revisions.push(...revisionsOf(item.is('$textProxy') ? item.textNode : item));
    }
    const row = head.findAncestor(TABLE_ROW);
    if (row) revisions.push(...revisionsOf(row));
  }
  return revisions;
}

function settle(writer: ModelWriter, verdict: Verdict, isChosen: (revision: Revision) => boolean): void {
  const isRemoved = ({ kind }: Revision): boolean => (kind === 'insertion') === (verdict === 'reject');
  // Places are taken first and settled last to first, since each change may join the texts around it.
  const places = [...trackedNodesIn(writer.model.root)].map((node) => ({ node, range: ModelRange.on(node) }));
  for (const { node, range } of places.reverse()) {
    const chosen = revisionsOf(node).filter(isChosen);
    if (chosen.length === 0) continue;
    const own = wordValue(node, 'revision');
    const wrappers = wordValue(node, 'wordWrappers')?.filter(
      ({ revision }) => !revision || !isChosen(revision),
    );
    const content = node.is('element', TRACKED_CHANGE) ? contentOf(node) : undefined;
    if (node.is('element', TABLE_ROW)) {
      if (chosen.some(isRemoved)) writer.remove(node.parent?.childCount === 1 ? node.parent : node);
      else writer.removeAttribute('revision', node);
    } else if (chosen.some(isRemoved)) {
      const block = node.parent;
      writer.remove(range);
      if (node.name === TRACKED_CHANGE && !content && block?.is('element')) joinWithNext(writer, block);
    } else if (own && isChosen(own)) {
      const restored = content?.map((json) =>
        nodeFromJSON({
          ...json,
          attributes: {
            ...json.attributes,
            ...(wrappers?.length && ({ wordWrappers: wrappers } satisfies Attributes)),
          },
        }),
      );
      if (restored) writer.insert(restored, range.end);
      writer.remove(range);
    } else {
      writer.setAttribute('wordWrappers', wrappers?.length ? wrappers : undefined, range);
    }
  }
}

/** What removing a paragraph mark does. An emptied paragraph just goes, so that the next keeps its look. */
function joinWithNext(writer: ModelWriter, block: ModelElement): void {
  const next = block.nextSibling;
  const isLast = !block.parent?.parent && block.parent?.childCount === 1;
  if (block.isEmpty && !isLast && (next ?? block.parent?.name !== TABLE_CELL)) writer.remove(block);
  else if (next?.is('element') && writer.model.schema.holdsText(next))
    writer.merge(ModelPosition.after(block));
}
