import { isXhtmlText } from '../../../shared/html/parse.ts';
import type { HtmlStyle } from '../../../shared/html/write.ts';

const SAMPLE_LENGTH = 100_000;
/** With its indentation, without which the step to its first child would seem larger than it is. */
const BODY_START = /(?:^[ \t]*)?<body[\s>]/im;
const SYNONYMS = { strong: 'b', em: 'i', s: 'del' };

/** How the author of a file writes what HTML leaves open. */
export function htmlHabitsOf(text: string): HtmlStyle {
  const bodyStart = Math.max(text.slice(0, 10 * SAMPLE_LENGTH).search(BODY_START), 0);
  const sample = text.slice(bodyStart, bodyStart + SAMPLE_LENGTH);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const countTags = (name: string): number => count(new RegExp(`<${name}[\\s>]`, 'gi'));
  const isXhtml = isXhtmlText(text);
  const isMinified = count(/<\/(?:p|li|h\d|div|tr)></gi) > 2 * count(/>\s*[\r\n]\s*</g);
  const voidEnd = /<(?:br|hr|img|meta|link)\b[^<>]*?( ?\/)?>/i.exec(sample);
  return {
    isXhtml,
    dropsStraySpaces: true,
    indent: isMinified ? undefined : indentOf(sample),
    quote: count(/\s[\w-]+='/g) > count(/\s[\w-]+="/g) ? "'" : '"',
    isUpperCase: count(/<[A-Z]+\d?[\s>]/g) > count(/<[a-z]+\d?[\s>]/g),
    voidEnd: voidEnd?.[1] ? `${voidEnd[1]}>` : undefined,
    synonyms: Object.fromEntries(
      Object.entries(SYNONYMS).filter(([tag, other]) => countTags(other) > countTags(tag)),
    ),
  };
}

/** The step from a container's line to its first child's. */
function indentOf(sample: string): string {
  const step = /^([ \t]*)<(?:ul|ol|div|section|table|tr|blockquote|body)\b[^<>]*>[ \t]*\r?\n\1([ \t]*)<\w/gim;
  const steps = Array.from(sample.matchAll(step), (match) => match[2] ?? '');
  return steps.length === 0 ? '  ' : (steps.find((each) => each !== '') ?? '');
}
