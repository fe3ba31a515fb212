import type { UpcastApi } from '../../conversion/upcast-run.ts';
import { BLOCK_ELEMENTS, isBlock, isTaskBox, TEXT_BLOCKS } from '../../html/elements.ts';
import { writeHtml } from '../../html/write.ts';
import { isJsonArray } from '../../json.ts';
import type { ElementName } from '../../names.ts';
import type { ViewElement } from '../../view/element.ts';
import { LIST } from '../list/names.ts';
import { convertBlocks } from '../paragraph/index.ts';
import { TABLE, TABLE_ROW } from '../table/names.ts';
import { takeRemainingAttributes } from './attributes.ts';
import { KEPT_BLOCK, KEPT_CONTAINER, KEPT_INLINE } from './names.ts';

const FRAMES = new Set<ElementName>([LIST, TABLE, TABLE_ROW]);

/** A heading or a link around whole blocks fits no feature, whatever its name. */
export function keepBlockHolder(element: ViewElement, api: UpcastApi): boolean {
  if (!element.is('containerElement') || element.name === 'caption') return false;
  const isForText = TEXT_BLOCKS.has(element.name) || !BLOCK_ELEMENTS.has(element.name);
  return isForText && element.children.some(isBlock) && keepContainer(element, api);
}

export function keepElement(element: ViewElement, api: UpcastApi): boolean {
  if (isTaskBox(element)) return true;
  if (element.is('rawElement')) return keepSource(element, element.content.source, api);
  if (element.isEmpty || (element.name === 'table' && element.textContent === '')) {
    return keepSource(element, writeHtml(element), api);
  }
  if (element.is('containerElement')) return keepContainer(element, api);
  keepWrapper(element, api);
  return false;
}

export function keepAttributes(element: ViewElement, api: UpcastApi): void {
  const { id, ...others } = takeRemainingAttributes(element, api) ?? {};
  if (id !== undefined) api.builder.setAttribute('keptId', id);
  if (Object.keys(others).length > 0) api.builder.setAttribute('keptAttributes', others);
}

function keepContainer(element: ViewElement, api: UpcastApi): boolean {
  return api.convertElement(element, KEPT_CONTAINER, { tag: element.name }, () =>
    convertBlocks(element, api),
  );
}

function keepSource(element: ViewElement, source: string, api: UpcastApi): boolean {
  // Between items or rows there is no place for it in the model. There it stays in the file's own text.
  if (isBlock(element) && FRAMES.has(api.builder.current.name)) return true;
  const name = isBlock(element) ? KEPT_BLOCK : KEPT_INLINE;
  api.consumable.delete(element);
  api.convertElement(element, name, { tag: element.name, source }, () => undefined);
  return true;
}

function keepWrapper(element: ViewElement, api: UpcastApi): void {
  const isUnknown = api.consumable.test(element) === true;
  const attributes = takeRemainingAttributes(element, api);
  const wasUnderstood = !isUnknown || (element.attributes.size > 0 && /^(?:span|font)$/.test(element.name));
  if (!attributes && wasUnderstood) return;
  // What is left of `<b class="x">` must not be bold, or the text could never lose its weight.
  const wrapper = { tag: isUnknown ? element.name : 'span', ...(attributes && { attributes }) };
  const outer = api.textAttributes.keptWrappers;
  api.setTextAttribute('keptWrappers', [...(isJsonArray(outer) ? outer : []), wrapper]);
}
