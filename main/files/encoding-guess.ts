import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 64 * 1024;

const CANDIDATES =
  `windows-1252 macintosh windows-1250 windows-1251 koi8-r windows-1253 windows-1254 windows-1255
  windows-1256 iso-8859-2 shift_jis euc-jp gbk big5 euc-kr`.split(/\s+/);

/** What chardet calls the candidates, where it has other names for them. */
const DETECTED_AS: Readonly<Record<string, string>> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
  gb18030: 'gbk',
};

/** What text hardly ever has, and text that was decoded wrongly has a lot of. */
const ODDITIES = [
  /[\uFFFD\u0080-\u009F\p{Co}]/gu,
  /[\uFF61-\uFF9F¤¦¨¯¸ˆ˜ˇ˘˙˛˝ƒ‡‰‹›¬∂∏∫◊ﬁﬂ\u2500-\u259F]/gu,
  // A capital, a symbol or a quotation mark inside a word, or a capital at a small word's end.
  /\p{Ll}(?=\P{ASCII})\p{Lu}|(?=\P{ASCII})\p{Ll}\p{Lu}|(?=\P{ASCII})\p{Lu}\p{Lu}\p{Ll}/gu,
  /[\p{Ll}\p{Lu}](?=\P{ASCII})[\p{S}\p{No}‚„“”«»§¶†•¡¿](?=[\p{Ll}\p{Lu}])/gu,
  // Latin letters next to those of another script, and Latin words with no plain letter.
  /[a-z](?=\p{L})\P{Script=Latin}(?=[a-z])|[a-z]\p{Script=Cyrillic}|[a-z]\p{Script=Greek}|[a-z]\p{Script=Hebrew}/giu,
  /[À-ɏ]{3}/gu,
];

/**
 * For bytes that are not UTF-8. Statistics need more text than many files have and do not know Mac Roman, so
 * each candidate is first judged by how odd its reading looks, and statistics decide among the likeliest.
 */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = sampleOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (isMostlyUtf8(sample)) return 'utf-8';
  const highBytes = sample.filter((byte) => byte > 0x7f).length;
  const confidences = new Map<string, number>();
  for (const { name, confidence } of analyse(sample).reverse()) {
    confidences.set(DETECTED_AS[name.toLowerCase()] ?? name.toLowerCase(), confidence);
  }
  const scores = CANDIDATES.map((encoding, rank) => {
    const text = iconv.decode(sample, encoding);
    const oddities = ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
    const trust = Math.min(highBytes / 12, 1) ** 2;
    return (
      (trust * (confidences.get(encoding) ?? 0)) / 100 - (4 * oddities) / highBytes - (rank > 0 ? 0.05 : 0)
    );
  });
  return CANDIDATES[scores.indexOf(Math.max(...scores))] ?? 'windows-1252';
}

/** Whole lines, and only those that tell encodings apart. */
function sampleOf(bytes: Buffer): Buffer {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(bytes.lastIndexOf(0x0a, first) + 1, first - 200);
  const lines = bytes.toString('latin1', start, start + 16 * SAMPLE_BYTES).split('\n');
  const telling = lines.filter((line) => /\P{ASCII}/u.test(line)).join('\n');
  return Buffer.from(`${telling.slice(0, SAMPLE_BYTES)}\n`, 'latin1');
}

/** UTF-8 with a few damaged bytes is still UTF-8. */
function isMostlyUtf8(sample: Buffer): boolean {
  const text = sample.toString();
  const damaged = text.match(/\uFFFD/g)?.length ?? 0;
  const sound = (text.match(/\P{ASCII}/gu)?.length ?? 0) - damaged;
  // Other encodings hardly ever give a sound character, and then not with just one damaged.
  return sound >= (damaged === 1 ? 1 : 3 * damaged);
}
