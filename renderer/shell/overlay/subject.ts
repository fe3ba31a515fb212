import type { ComponentChildren } from 'preact';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import type { Box, FloatingPlace } from '../../widgets/floating.tsx';

/** The thing at the selection that has controls of its own. */
export interface Subject extends FloatingPlace {
  readonly label: string;
  readonly box: Box;
  /** For its bar, which gives way to a form. */
  readonly controls: ComponentChildren;
  /** What lies on the thing itself. */
  readonly handles?: ComponentChildren;
}

/** In the overlay's coordinates, which scroll with the page. */
export function toBox({ scroller }: ShownPage, { left, top, width, height }: DOMRect): Box {
  const origin = scroller.getBoundingClientRect();
  return {
    left: left - origin.left + scroller.scrollLeft,
    top: top - origin.top + scroller.scrollTop,
    width,
    height,
  };
}

/** Undefined for an element that is far from the viewport. */
export function elementBox(page: ShownPage, element: ModelElement): Box | undefined {
  const rect = page.view.surface.domElement(element)?.getBoundingClientRect();
  return rect && toBox(page, rect);
}

/** Where a form about the selection belongs. */
export function selectionBox(page: ShownPage): Box {
  const { selection } = page.editor.model;
  const selected = selection.getSelectedElement();
  return (
    (selected && elementBox(page, selected)) ??
    toBox(page, page.view.rectAt(selection.main.from) ?? page.scroller.getBoundingClientRect())
  );
}

/** The object that is the whole selection. */
export function onlySelected({ editor: { model } }: ShownPage): ModelElement | null {
  return model.selection.regions.length === 1 ? model.selection.getSelectedElement() : null;
}
