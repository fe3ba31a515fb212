import { parseXml, tag, type Scope, type XmlElement } from '../package/xml.ts';

const names = (list: string): readonly string[] => list.split(/\s+/).map((name) => `w:${name}`);
const SIDES = names('top start left bottom end right insideH insideV');

/** The order that the schema demands of each element's children. */
const ORDERS: Readonly<Record<string, readonly string[]>> = {
  'w:rPr':
    names(`ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss
    imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText
    vertAlign rtl cs em lang eastAsianLayout specVanish oMath rPrChange`),
  'w:pPr':
    names(`pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
    suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd snapToGrid
    spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl
    divId cnfStyle rPr sectPr pPrChange`),
  'w:tblPr':
    names(`tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing
    tblInd tblBorders shd tblLayout tblCellMar tblLook tblCaption tblDescription tblPrChange`),
  'w:trPr': names(
    'cnfStyle divId gridBefore gridAfter wBefore wAfter cantSplit trHeight tblHeader tblCellSpacing jc hidden ins del trPrChange',
  ),
  'w:tcPr':
    names(`cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark
    headers cellIns cellDel cellMerge tcPrChange`),
  'w:tcBorders': SIDES,
  'w:tcMar': SIDES,
  'w:tbl': names('tblPr tblGrid'),
  'w:tr': names('tblPrEx trPr'),
  'w:tc': names('tcPr'),
};

/** Changes single children of a properties element. The others keep their bytes, and so does all if none changed. */
export class Properties {
  private readonly children: { readonly name: string; readonly xml: string }[];
  private isChanged = false;

  constructor(
    private readonly name: string,
    readonly original: XmlElement | undefined,
  ) {
    this.children = original?.children.map((child) => ({ name: child.name, xml: child.xml })) ?? [];
  }

  static parse(name: string, xml: string | undefined, scope: Scope): Properties {
    return new Properties(name, xml ? parseXml(xml, scope)[0] : undefined);
  }

  /** An empty `xml` removes the child. */
  set(name: string, xml: string): void {
    const at = this.children.findIndex((child) => child.name === name);
    if ((this.children[at]?.xml ?? '') === xml) return;
    this.isChanged = true;
    const order = ORDERS[this.name] ?? [];
    const isEarlier = (child: { name: string }): boolean =>
      order.includes(child.name) && order.indexOf(child.name) < order.indexOf(name);
    this.children.splice(
      at < 0 ? this.children.findLastIndex(isEarlier) + 1 : at,
      Number(at >= 0),
      ...(xml ? [{ name, xml }] : []),
    );
  }

  /** `true` is a switch that is on. Undefined removes the child. */
  setValue(name: string, value: string | number | true | undefined): void {
    this.set(name, value === undefined ? '' : tag(name, value === true ? {} : { 'w:val': value }));
  }

  /** Keeps the child's other attributes. */
  setAttributes(name: string, attributes: Readonly<Record<string, string | number | undefined>>): void {
    const merged = { ...this.original?.child(name)?.attributes, ...attributes };
    this.set(name, Object.values(merged).some((value) => value !== undefined) ? tag(name, merged) : '');
  }

  edit(name: string, change: (inner: Properties) => void): void {
    const inner = new Properties(name, this.original?.child(name));
    change(inner);
    this.set(name, inner.toString());
  }

  /** The start tag and the children, for an element whose content follows them. */
  toHead(): string {
    const { original } = this;
    if (original && !this.isChanged) return original.headTo(original.contentEnd);
    return (original?.startTag ?? `<${this.name}>`) + this.children.map(({ xml }) => xml).join('');
  }

  toString(): string {
    if (!this.isChanged) return this.original?.xml ?? '';
    return this.children.length === 0 ? '' : this.toHead() + (this.original?.endTag ?? `</${this.name}>`);
  }
}
