import { cloneFragment, type Clip } from '../../editing/clip.ts';
import type { JsonObject } from '../../json.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelParent } from '../../model/parent.ts';
import { textOf } from '../../values.ts';

export function imagesIn(parent: ModelParent, images: ModelElement[] = []): ModelElement[] {
  for (const element of parent.getChildElements()) {
    if (element.hasAttribute('src')) images.push(element);
    imagesIn(element, images);
  }
  return images;
}

export function imageSourcesOf(parent: ModelParent, sources = new Set<string>()): Set<string> {
  for (const image of imagesIn(parent)) {
    const src = image.getAttribute('src');
    if (typeof src === 'string') sources.add(src);
  }
  return sources;
}

/** A copy of the clip in which images have the sources that `renamed` gives for their own. */
export function withImageSources(clip: Clip, renamed: JsonObject): Clip {
  if (Object.keys(renamed).length === 0) return clip;
  const pieces = clip.pieces.map(cloneFragment);
  for (const image of pieces.flatMap((piece) => imagesIn(piece))) {
    const src = textOf(renamed[textOf(image.getAttribute('src')) ?? '']);
    if (src !== undefined) image.setAttribute('src', src);
  }
  return { ...clip, pieces };
}
