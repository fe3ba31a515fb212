export type Declaration = readonly [name: string, value: string];

/** Splits at separators that stand outside quotes, parentheses and comments. Empty parts are left out. */
export function splitCss(text: string, separators: string): string[] {
  const parts: string[] = [];
  let part = '';
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith('/*')) continue;
    if (token === '(') depth++;
    else if (token === ')') depth = Math.max(0, depth - 1);
    if (depth === 0 && token.length === 1 && separators.includes(token)) {
      parts.push(part);
      part = '';
    } else {
      part += token;
    }
  }
  return [...parts, part].map((each) => each.trim()).filter((each) => each !== '');
}

const TOKEN =
  /url\([^"')]*\)|[\w#.%-]+|\/\*.*?(?:\*\/|$)|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|\\.|./gis;

export function splitWords(value: string): string[] {
  return splitCss(value, ' \t\n\r\f');
}

export function parseDeclarations(text: string): Declaration[] {
  return splitCss(text, ';').flatMap((declaration): Declaration[] => {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, Math.max(colon, 0)).trim();
    const value = declaration.slice(colon + 1).trim();
    return name && value ? [[name.startsWith('--') ? name : name.toLowerCase(), value]] : [];
  });
}

export function isLength(word: string): boolean {
  return /^(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[a-z]+|%)?$|(?:calc|min|max|clamp)\()/i.test(word);
}

/** Any bare word passes, so ask only after the keywords of the property were ruled out. */
export function isColor(word: string): boolean {
  return /^(?:#[\da-f]{3,8}$|[a-z]+$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?)\()/i.test(word);
}
