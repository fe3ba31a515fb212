import type { Command } from '../editor.ts';
import type { ModelElement } from '../model/element.ts';
import type { Model } from '../model/model.ts';
import type { AttributeName, ElementName } from '../names.ts';
import type { Region } from '../selection/region.ts';

/** The element of one of these names that the region is on, or else the nearest that it starts in. */
export function elementAround(region: Region, ...names: ElementName[]): ModelElement | null {
  const selected = region.gap ? null : region.range.getContainedElement();
  if (selected && names.includes(selected.name)) return selected;
  return region.from.findAncestor(({ name }) => names.includes(name));
}

/** The same for all regions, each element once. */
export function elementsAround({ selection }: Model, ...names: ElementName[]): ModelElement[] {
  return [...new Set(selection.regions.flatMap((region) => elementAround(region, ...names) ?? []))];
}

/** Sets an attribute of the elements at the selection to the argument, or removes it when there is none. */
export function elementAttributeCommand(model: Model, key: AttributeName, ...names: ElementName[]): Command {
  const target = (): ModelElement | null => elementAround(model.selection.main, ...names);
  return {
    isEnabled() {
      const element = target();
      return element !== null && model.schema.checkAttribute(element, key);
    },
    value() {
      const element = target();
      return element && model.schema.getAttributeValue(element, key);
    },
    execute(value) {
      model.change((writer) => {
        for (const element of elementsAround(model, ...names)) writer.setAttribute(key, value, element);
      });
    },
  };
}
