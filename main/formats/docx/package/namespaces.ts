const TRANSITIONAL = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';
const MICROSOFT = 'http://schemas.microsoft.com/office';

const both = (area: string, name: string): [string, string] => [
  `${TRANSITIONAL}/${area}/2006/${name}`,
  `${STRICT}/${area}/${name}`,
];

/** The prefix that this code knows each namespace by, whatever a file calls it. The second name is the strict one. */
const NAMESPACES: Readonly<Record<string, readonly [string, string?]>> = {
  w: both('wordprocessingml', 'main'),
  r: both('officeDocument', 'relationships'),
  m: both('officeDocument', 'math'),
  a: both('drawingml', 'main'),
  c: both('drawingml', 'chart'),
  dgm: both('drawingml', 'diagram'),
  pic: both('drawingml', 'picture'),
  wp: both('drawingml', 'wordprocessingDrawing'),
  mc: [`${TRANSITIONAL}/markup-compatibility/2006`],
  rel: [`${TRANSITIONAL}/package/2006/relationships`],
  types: [`${TRANSITIONAL}/package/2006/content-types`],
  w14: [`${MICROSOFT}/word/2010/wordml`],
  w15: [`${MICROSOFT}/word/2012/wordml`],
  v: ['urn:schemas-microsoft-com:vml'],
  o: ['urn:schemas-microsoft-com:office:office'],
};

const PREFIXES = new Map(
  Object.entries(NAMESPACES).flatMap(([prefix, names]) => names.map((name) => [name, prefix])),
);

export function prefixOf(namespace: string): string | undefined {
  return PREFIXES.get(namespace);
}

export function namespaceOf(prefix: string, isStrict: boolean): string | undefined {
  const names = Object.hasOwn(NAMESPACES, prefix) ? NAMESPACES[prefix] : undefined;
  return (isStrict ? names?.[1] : undefined) ?? names?.[0];
}

export function isStrictNamespace(name: string): boolean {
  return name.startsWith(STRICT);
}

export function relationshipType(kind: string, isStrict: boolean): string {
  if (kind === 'core-properties') return `${namespaceOf('rel', false) ?? ''}/metadata/${kind}`;
  return kind === 'commentsExtended'
    ? `${MICROSOFT}/2011/relationships/${kind}`
    : `${namespaceOf('r', isStrict) ?? ''}/${kind}`;
}
