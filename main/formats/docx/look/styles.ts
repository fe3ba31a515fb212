import { headingOfLevel, HEADINGS, levelOfHeading } from '../../../../shared/features/heading/names.ts';
import type { WordRole } from '../../../../shared/features/word/values.ts';
import type { XmlAttributes, XmlElement } from '../package/xml.ts';
import { cascade, isOff, settingsOf, valueIn, type WordSettings } from './settings.ts';

/** What a style sets, together with all that it is based on. */
export interface Look {
  readonly paragraph: WordSettings;
  readonly run: WordSettings;
  readonly table: WordSettings;
  readonly cell: WordSettings;
}

export interface Style extends Look {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly role: WordRole | 'link';
  readonly isOffered: boolean;
  /** For a table style: the look of the first row, of odd bands and so on. */
  readonly regions: ReadonlyMap<string, Look>;
}

/** The built-in style that each role gets when its text has no other. Names are the same in every language. */
export const STYLE_NAMES: Readonly<Record<string, string>> = {
  quote: 'Quote',
  code: 'Source Code',
  list: 'List Paragraph',
  note: 'footnote text',
  ...Object.fromEntries(HEADINGS.map((name) => [name, `heading ${levelOfHeading(name)}`])),
};

const ROLES: readonly (readonly [RegExp, Style['role']])[] = [
  [/^(?:(?:intense |block ?)?quot(?:e|ations?)|block text)$/i, 'quote'],
  [/^(?:source ?code|html (?:preformatted|code)|preformatted text|verbatim ?char|source text)$/i, 'code'],
  [/^list paragraph$/i, 'list'],
  [/^(?:foot|end)note text$/i, 'note'],
  [/^(?:hyperlink|internet link)$/i, 'link'],
];

const MAX_ANCESTORS = 50;

export class Styles {
  readonly defaults: Look;
  readonly defaultParagraph: Style | undefined;
  readonly defaultTable: Style | undefined;
  private readonly definitions = new Map<string, XmlElement>();
  private readonly resolved = new Map<string, Style>();
  private readonly idsByName = new Map<string, string>();

  constructor(
    root: XmlElement | undefined,
    private readonly theme: XmlElement | undefined,
  ) {
    const all = root?.all('w:style') ?? [];
    for (const style of all) {
      const id = style.attributes['w:styleId'] ?? '';
      this.definitions.set(id, style);
      this.idsByName.set((style.valueOf('w:name') ?? id).toLowerCase(), id);
    }
    const defaults = root?.child('w:docDefaults');
    this.defaults = {
      ...lookOf(defaults?.child('w:pPrDefault')),
      run: lookOf(defaults?.child('w:rPrDefault')).run,
    };
    const defaultOf = (type: string): Style | undefined =>
      this.get(
        all.find(({ attributes }) => attributes['w:type'] === type && !isOff(attributes['w:default'] ?? '0'))
          ?.attributes['w:styleId'],
      );
    this.defaultParagraph = defaultOf('paragraph');
    this.defaultTable = defaultOf('table');
  }

  get paragraphStyles(): Style[] {
    return [...this.definitions.keys()]
      .flatMap((id) => this.get(id) ?? [])
      .filter(({ type }) => type === 'paragraph');
  }

  get(id: string | undefined, depth = 0): Style | undefined {
    const definition = id === undefined ? undefined : this.definitions.get(id);
    if (id === undefined || !definition || depth > MAX_ANCESTORS) return undefined;
    const style =
      this.resolved.get(id) ?? resolve(id, definition, this.get(definition.valueOf('w:basedOn'), depth + 1));
    this.resolved.set(id, style);
    return style;
  }

  named(name: string): Style | undefined {
    return this.get(this.idsByName.get(name.toLowerCase()));
  }

  usualFor(role: WordRole): Style | undefined {
    return role === 'body' ? this.defaultParagraph : this.named(STYLE_NAMES[role] ?? '');
  }

  /** A file may use a built-in style that it does not define. */
  roleOf(id: string | undefined): Style['role'] {
    return this.get(id)?.role ?? roleByName(id ?? '') ?? 'body';
  }

  fontOf(fonts: XmlAttributes | undefined): string | undefined {
    const themed = fonts?.['w:asciiTheme'];
    const scheme = themed && this.theme?.find(themed.startsWith('major') ? 'a:majorFont' : 'a:minorFont')[0];
    return (scheme && scheme.child('a:latin')?.attributes.typeface) || fonts?.['w:ascii'];
  }

  /** Word stores the result of a theme colour beside its name, but other programs may store only the name. */
  colorOf(value: string | undefined, themeColor?: string): string | undefined {
    if (value !== undefined && /^[\da-f]{6}$/i.test(value)) return `#${value.toLowerCase()}`;
    if (themeColor === undefined) return undefined;
    const name = themeColor
      .replace(/^(?:text|dark)/, 'dk')
      .replace(/^(?:background|light)/, 'lt')
      .replace('hyperlink', 'hlink');
    const { val, lastClr } = this.theme?.find(`a:${name}`)[0]?.children[0]?.attributes ?? {};
    return this.colorOf(lastClr ?? val);
  }
}

function lookOf(holder: XmlElement | undefined, base?: Look): Look {
  const level = (name: string, inherited: WordSettings | undefined): WordSettings =>
    cascade(inherited, settingsOf(holder?.child(name)));
  return {
    paragraph: level('w:pPr', base?.paragraph),
    run: level('w:rPr', base?.run),
    table: level('w:tblPr', base?.table),
    cell: level('w:tcPr', base?.cell),
  };
}

function roleByName(name: string): Style['role'] | undefined {
  const level = /^heading ?([1-6])$/i.exec(name)?.[1];
  return level ? headingOfLevel(Number(level)) : ROLES.find(([pattern]) => pattern.test(name))?.[1];
}

function resolve(id: string, definition: XmlElement, base: Style | undefined): Style {
  const name = definition.valueOf('w:name') ?? id;
  const look = lookOf(definition, base);
  const regions = new Map(base?.regions);
  for (const region of definition.all('w:tblStylePr')) {
    const type = region.attributes['w:type'] ?? '';
    regions.set(type, lookOf(region, regions.get(type)));
  }
  const outlineLevel = Number(valueIn(look.paragraph, 'w:outlineLvl') ?? Infinity);
  const isNumbered = Number(valueIn(look.paragraph, 'w:numPr/w:numId') ?? 0) > 0;
  // Templates have their own, such as "Heading 2 Numbered", and often forget to give them a level.
  const namedLevel = Number(/^heading ?([1-6])\b(?!.*(?:body|text|char))/i.exec(name)?.[1] ?? Infinity) - 1;
  const level = outlineLevel === Infinity ? namedLevel : outlineLevel;
  const role = roleByName(name) ?? (level < 6 ? headingOfLevel(level + 1) : isNumbered ? 'list' : 'body');
  const isOffered =
    !(definition.child('w:hidden') ?? definition.child('w:semiHidden')) || !!definition.child('w:qFormat');
  return {
    ...look,
    id,
    name,
    type: definition.attributes['w:type'] ?? 'paragraph',
    role,
    isOffered,
    regions,
  };
}
