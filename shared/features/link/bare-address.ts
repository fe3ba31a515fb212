// The addresses that GitHub Flavored Markdown takes for links without any marks around them.

export interface BareAddress {
  readonly text: string;
  readonly href: string;
}

const WEB_ADDRESS = /(?<![\p{L}\p{N}./@-])(?:www\.|(?:https?|ftp):\/\/)(?=[^\s\p{P}<>])[^\s<]+/uy;
export const MAIL_ADDRESS = /(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+(?<![-_])(?![\w@-])/g;

const ADDRESS_START = new RegExp(`${MAIL_ADDRESS.source}|www\\.|(?:https?|ftp)://`, 'g');
const MAX_DOMAIN_LENGTH = 253;
const BRACKETS: Readonly<Record<string, string>> = { ')': '(', ']': '[' };

export function bareAddressAt(source: string, offset: number): BareAddress | undefined {
  const start = source.slice(offset, offset + 2 * MAX_DOMAIN_LENGTH);
  const domain = /^(?:\w+:\/\/)?([\w.-]*)/.exec(start)?.[1]?.replace(/(?<![._])[._]+$/, '') ?? '';
  if (
    domain
      .split('.')
      .slice(-2)
      .some((label) => label.includes('_')) ||
    domain.length > MAX_DOMAIN_LENGTH
  )
    return undefined;
  WEB_ADDRESS.lastIndex = offset;
  const found = WEB_ADDRESS.exec(source)?.[0];
  if (!found) return undefined;
  const text = withoutTrailingPunctuation(found);
  return { text, href: text.startsWith('www.') ? `http://${text}` : text };
}

/** The text cut into its addresses and what lies between them. */
export function splitAtAddresses(text: string): { text: string; href?: string }[] {
  const parts: { text: string; href?: string }[] = [];
  let end = 0;
  for (const { 0: found, index } of text.matchAll(ADDRESS_START)) {
    const address = found.includes('@')
      ? { text: found, href: `mailto:${found}` }
      : bareAddressAt(text, index);
    if (!address || index < end) continue;
    parts.push({ text: text.slice(end, index) }, address);
    end = index + address.text.length;
  }
  return [...parts, { text: text.slice(end) }];
}

/** Where the text would lead, if all of it is one address. */
export function hrefOfBareAddress(text: string): string | undefined {
  const address = bareAddressAt(text, 0);
  if (address?.text === text) return address.href;
  return text.match(MAIL_ADDRESS)?.[0] === text ? `mailto:${text}` : undefined;
}

/** Where the text would lead between `<` and `>`. */
export function hrefOfAngledAddress(text: string): string | undefined {
  if (/^[a-z][a-z\d+.-]{1,31}:[^\s<>\uFFFC]*$/i.test(text)) return text;
  return /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d]+(?:[.-][a-z\d]+)*$/i.test(text) ? `mailto:${text}` : undefined;
}

function withoutTrailingPunctuation(address: string): string {
  const count = (character: string): number => address.split(character).length - 1;
  const surplus = new Map(
    Object.entries(BRACKETS).map(([close, open]) => [close, count(close) - count(open)]),
  );
  for (let end = address.length; ;) {
    const last = address.charAt(end - 1);
    const unpaired = surplus.get(last) ?? 0;
    const entity =
      last === ';' ? /&[a-z\d]+;$/i.exec(address.slice(Math.max(end - 40, 0), end))?.[0] : undefined;
    if (unpaired > 0) surplus.set(last, unpaired - 1);
    else if (!/[?!.,:;*_~'"\\]/.test(last)) return address.slice(0, end);
    end -= entity?.length ?? 1;
  }
}
