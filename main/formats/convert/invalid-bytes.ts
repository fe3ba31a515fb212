import { isUtf8 } from 'node:buffer';
import { decodeText, type TextEncoding } from '../../files/encoding.ts';

const MAX_NAMED = 5;

/** A save writes invalid bytes back as they were, but another format gets a replacement character for each. */
export function describeInvalidBytes({ irregularBytes, encoding }: TextEncoding): string[] {
  if (!irregularBytes) return [];
  const isUtf8Text = encoding === 'utf-8';
  // In UTF-8 the replacement character may also stand in the file itself.
  const text = isUtf8Text
    ? Buffer.from(irregularBytes).toString('latin1')
    : decodeText(irregularBytes, { chosen: encoding }).text;
  const isInvalid = (line: string): boolean =>
    isUtf8Text ? !isUtf8(Buffer.from(line, 'latin1')) : line.includes('\uFFFD');
  const numbers = text.split(/\r\n?|\n/).flatMap((line, index) => (isInvalid(line) ? [index + 1] : []));
  if (numbers.length === 0) return [];
  const others = numbers.length > MAX_NAMED ? ` and ${numbers.length - MAX_NAMED} more` : '';
  const lines = `${numbers.length > 1 ? 'lines' : 'line'} ${numbers.slice(0, MAX_NAMED).join(', ')}${others}`;
  return [`invalid ${encoding.toUpperCase()} bytes on ${lines} (they become \uFFFD)`];
}
