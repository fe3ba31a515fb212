import { getLeadingBlock } from '../editing/regions.ts';
import type { Command } from '../editor.ts';
import type { JsonValue } from '../json.ts';
import type { Model } from '../model/model.ts';
import type { ModelRange } from '../model/range.ts';
import type { AttributeName } from '../names.ts';
import { SchemaContext } from '../schema/context.ts';

/** Sets an attribute of text to the argument, or removes it when there is none. */
export function textAttributeCommand(model: Model, key: AttributeName): Command {
  return {
    isEnabled: () => canFormat(model, key),
    value: () => model.selection.getAttribute(key),
    execute: (value) => formatSelection(model, key, value ?? null),
  };
}

/** Switches an attribute on, unless all the selected text has it. */
export function textToggleCommand(model: Model, key: AttributeName): Command {
  return {
    isEnabled: () => canFormat(model, key),
    value: () => model.selection.hasAttribute(key),
    execute() {
      const { selection } = model;
      const isOn = selection.hasAttribute(key) && !lacksSomewhere(validRanges(model, key), key);
      formatSelection(model, key, isOn ? null : true);
    },
  };
}

export function canFormat(model: Model, key: AttributeName): boolean {
  const { schema, selection } = model;
  const block = getLeadingBlock(model);
  if (block && schema.holdsText(block) && selection.main.range.isFlat) {
    return schema.checkAttribute(new SchemaContext(block).push('$text'), key);
  }
  return !selection.main.range.isFlat || (!!block && schema.holdsText(block));
}

function formatSelection(model: Model, key: AttributeName, value: JsonValue): void {
  model.change((writer) => {
    for (const range of [...validRanges(model, key)]) writer.setAttribute(key, value, range);
    if (model.selection.regions.some(({ empty }) => empty)) writer.setSelectionAttribute(key, value);
  });
}

function validRanges({ schema, selection }: Model, key: AttributeName): Generator<ModelRange> {
  return schema.getValidRanges(selection.getRanges(), key);
}

function lacksSomewhere(ranges: Iterable<ModelRange>, key: AttributeName): boolean {
  for (const { start, end } of ranges) {
    const nodes = start.parent.sliceByOffset(start.offset, end.offset);
    if (nodes.some((node) => node.is('$text') && !node.hasAttribute(key))) return true;
  }
  return false;
}
