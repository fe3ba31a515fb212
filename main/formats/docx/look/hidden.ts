import type { XmlElement } from '../package/xml.ts';
import { settingsOf, switchIn, type WordSettings } from './settings.ts';
import type { Styles } from './styles.ts';

/** Whether a run's own properties or its character style hide it. Undefined leaves that to its paragraph. */
export function runHiding(
  properties: XmlElement | undefined,
  styles: Styles | undefined,
): boolean | undefined {
  // A style that switches it off leaves it as it was.
  const isByStyle = hides(styles?.get(properties?.valueOf('w:rStyle'))?.run) === true;
  return hides(settingsOf(properties)) ?? (isByStyle || undefined);
}

/** Whether a paragraph or table style hides the text that says nothing else. */
export function styleHides(id: string | undefined, styles: Styles | undefined): boolean {
  return hides((styles?.get(id) ?? styles?.defaultParagraph)?.run) ?? hides(styles?.defaults.run) ?? false;
}

function hides(run: WordSettings | undefined): boolean | undefined {
  return run && switchIn(run, 'w:vanish');
}
