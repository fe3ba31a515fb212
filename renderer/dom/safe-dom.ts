// A document is untrusted. Whatever its converters say, only these tags and attributes reach the DOM.
import type { ViewElement } from '../../shared/view/element.ts';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const TAGS =
  words(`a abbr acronym address article aside b bdi bdo big blockquote br caption center cite code col
  colgroup dd del dfn div dl dt em fieldset figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i img ins
  kbd li main mark nav ol p pre q rp rt ruby s samp section small span strong sub sup table tbody td th time tr tt u ul
  var`);

const ATTRIBUTES =
  words(`align alt bgcolor border cellpadding cellspacing class color colspan dir face height id lang
  reversed rowspan size span spellcheck start style title type valign value width`);

const SAFE_LINK = /^(?:https?:|mailto:|[^:]*$)/i;

/** Gives the address that an image is loaded from, or null for one that may not be. */
export type ImageResolver = (src: string) => string | null;

export function safeTagOf(view: ViewElement): string {
  if (TAGS.has(view.name)) return view.name;
  return view.is('containerElement') ? 'div' : 'span';
}

export function safeAttributesOf(view: ViewElement, resolveImage: ImageResolver): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [key, value] of view.attributes) {
    const isSafe =
      ATTRIBUTES.has(key) ||
      /^data-[a-z\d-]+$/.test(key) ||
      (key === 'contenteditable' && value === 'false') ||
      (key === 'role' && value.startsWith('doc-')) ||
      (key === 'href' && view.name === 'a' && SAFE_LINK.test(value));
    if (isSafe) attributes.set(key, value);
  }
  if (view.name === 'img') {
    const src = view.getAttribute('src') ?? '';
    const address = resolveImage(src);
    attributes.set(address === null ? 'data-missing' : 'src', address ?? '');
    // What a browser shows in the place of an image that fails to load.
    if (!attributes.get('alt')) attributes.set('alt', src.slice(0, 80) || 'Image');
  }
  return attributes;
}
