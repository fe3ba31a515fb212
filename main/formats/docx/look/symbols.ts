// Symbol fonts put their pictures at the places of other characters.

const SYMBOL_LETTERS = 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ';
const SYMBOL_SIGNS = '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑';
const WINGDINGS: Readonly<Record<number, string>> = {
  0x28: '☎',
  0x2a: '✉',
  0x4a: '☺',
  0x4c: '☹',
  0x6c: '●',
  0x6e: '■',
  0x6f: '□',
  0x71: '❑',
  0x76: '❖',
  0xa7: '▪',
  0xa8: '☐',
  0xab: '★',
  0xd8: '➢',
  0xdf: '←',
  0xe0: '→',
  0xe8: '➔',
  0xfb: '✗',
  0xfc: '✓',
  0xfd: '☒',
  0xfe: '☑',
};

export function symbolOf(font: string, code: number): string {
  const place = code & 0xff;
  if (/dings/i.test(font)) return WINGDINGS[place] ?? '•';
  if (!/^symbol$/i.test(font)) return String.fromCharCode(code >> 8 === 0xf0 ? place : code);
  return SYMBOL_LETTERS[place - 0x41] ?? SYMBOL_SIGNS[place - 0xa0] ?? String.fromCharCode(place);
}

/** Undefined for the plain bullets, which a list has by itself. */
export function bulletOf(text: string): string | undefined {
  const code = text.charCodeAt(0);
  if (/^[•●·o◦▪\uF0B7\uF0A7]$/.test(text)) return undefined;
  return code >> 8 === 0xf0 ? symbolOf(code === 0xf02d ? 'symbol' : 'wingdings', code) : text;
}
