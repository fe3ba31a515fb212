import type { Pipeline } from '../../conversion/downcast.ts';
import type { UpcastApi } from '../../conversion/upcast-run.ts';
import { isJsonObject, type JsonValue } from '../../json.ts';
import type { ViewElement } from '../../view/element.ts';
import { StylesMap } from '../../view/styles/styles-map.ts';

/** A link goes around all other formatting. A kept anchor on its text takes the same place, and so joins it. */
export const LINK_PRIORITY = 5;

/** Attributes that only change how content looks, and so may reach the screen. */
const SHOWN = new Set(
  `class id name style lang dir title align valign width height border cellpadding cellspacing bgcolor color face
  size type value reversed`.split(/\s+/),
);

/** Consumes what no converter took. Undefined if that is nothing. */
export function takeRemainingAttributes(
  element: ViewElement,
  api: UpcastApi,
): Record<string, string> | undefined {
  if (element.attributes.size === 0) return undefined;
  const remaining = api.consumable.getRemainingAttributes(element);
  api.consumable.delete(element);
  return remaining.size > 0 ? Object.fromEntries(remaining) : undefined;
}

/** Kept attributes as view attributes: all of them in data, and on screen the harmless ones. */
export function keptAttributesFor(kept: JsonValue | undefined, pipeline: Pipeline): Record<string, string> {
  const entries = Object.entries(isJsonObject(kept) ? kept : {}).flatMap(
    ([key, value]): [string, string][] => {
      if (typeof value !== 'string') return [];
      if (pipeline === 'data') return [[key, value]];
      return SHOWN.has(key) ? [[key, key === 'style' ? withoutHiding(value) : value]] : [];
    },
  );
  return Object.fromEntries(entries);
}

/** Adds kept attributes to an element. What features have set on it wins. */
export function addKeptAttributes(element: ViewElement, kept: Readonly<Record<string, string>>): void {
  for (const [key, value] of Object.entries(kept)) {
    const own = element.getAttribute(key);
    if (own === undefined) element.setAttribute(key, value);
    else if (key === 'class') element.setAttribute(key, `${own} ${value}`);
    else if (key === 'style') element.setStyles(new StylesMap().setTo(value).mergeFrom(element.getStyles()));
  }
}

/** Text that a page hides, or lifts out of the flow, must still be there to edit. */
function withoutHiding(css: string): string {
  return css.replace(/(?:display\s*:\s*none|visibility\s*:\s*hidden|position\s*:\s*fixed)[^;]*;?/gi, '');
}
