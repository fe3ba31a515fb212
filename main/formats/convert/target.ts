import type { DocumentFormat } from '../../../shared/formats.ts';
import type { Attributes } from '../../../shared/model/attributes.ts';
import type { ElementJSON, ModelElement, NodeJSON } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import type { TextJSON } from '../../../shared/model/text.ts';
import type { DocumentProperties } from '../format.ts';
import type { Loss } from './losses.ts';

/** What conversion into a format needs, beyond leaving out what its schema refuses. */
export interface ConversionTarget {
  /**
   * For a format with no structure of its own. The document is fitted to this richer format instead, and
   * `finalRoot` lays that out as text. All its structure and formatting count as lost.
   */
  readonly flattens?: DocumentFormat;
  /** Whether it has a place for raw source as it is: link definitions, front matter and blocks of HTML. */
  readonly holdsRawSource?: boolean;
  /** Whether the writer needs to know which elements were read from a file. */
  readonly keepsOrigins?: boolean;
  /** Whether an element is left out with its content, although the schema allows it. */
  omits?(element: ElementJSON): boolean;
  /** What stands for a block of raw HTML. Without this it is read, and its content converted. */
  rawHtml?(source: string): ElementJSON;
  /** What stands for front matter, in a format that also writes the document's properties. */
  titleBlocks?(properties: DocumentProperties): ElementJSON[];
  /** Says an element in the format's own terms, before its attributes and children are converted. */
  reshape?(element: ElementJSON, lost: Set<Loss>): ElementJSON;
  /** Drops more of the attributes that the schema allows. */
  trimAttributes?(attributes: Attributes, lost: Set<Loss>): Attributes;
  /** The runs that take the place of one, whose attributes are converted already. */
  splitText?(text: TextJSON, parent: ElementJSON): readonly NodeJSON[];
  /** The root to write, given the converted one, which it may change. */
  finalRoot?(root: ModelElement): ModelElement;
  /** Markers to write besides the document's comments. */
  addedMarkers?(root: ModelElement): MarkerJSON[];
}
