import type { Editor } from '../../../editor.ts';
import { EngineError } from '../../../errors.ts';
import { noDefinitions, type Definitions } from '../../../markdown/block-parser.ts';
import { findConstructs, type Constructs } from '../../../markdown/constructs.ts';
import { definitionLinesOf, DocumentDefinitions } from '../../../markdown/definitions.ts';
import { readMarkdown } from '../../../markdown/read.ts';
import type { ElementJSON } from '../../../model/element.ts';
import { InsertOperation, RemoveOperation } from '../../../model/operations/content.ts';

/** Reads pieces of Markdown as they would be read in this document, with its link definitions and notes. */
export class PieceReader {
  private known: DocumentDefinitions | undefined;

  constructor(private readonly editor: Editor) {
    editor.model.onOperation((operation) => {
      const hasNodes = operation instanceof InsertOperation || operation instanceof RemoveOperation;
      if (!this.known || !hasNodes) return;
      if (operation.nodes.some((node) => 'name' in node && definitionLinesOf(node).length > 0))
        this.known = undefined;
    });
  }

  constructs(text: string): Constructs {
    return unlessTooDeep(() => findConstructs(text, this.definitionsFor(text), this.editor), {
      found: [],
      unfinishedAt: 0,
    });
  }

  blocks(text: string): ElementJSON[] {
    const { references, notes } = this.definitionsFor(text);
    // Reading adds the notes that it meets, and these are not in the document yet.
    const definitions = { references, notes: text.includes('[^') ? new Set(notes) : notes };
    const nodes = unlessTooDeep(() => readMarkdown(text, definitions, this.editor).children ?? [], []);
    return nodes.filter((node) => 'name' in node);
  }

  /** The block, if the text is exactly one. */
  block(text: string): ElementJSON | undefined {
    const [block, other] = this.blocks(text);
    return other ? undefined : block;
  }

  private definitionsFor(text: string): Definitions {
    if (!text.includes(']')) return noDefinitions();
    this.known ??= new DocumentDefinitions(definitionLinesOf(this.editor.model.root));
    return this.known.forReading();
  }
}

/** What the reader refuses stays text. */
export function unlessTooDeep<Result>(read: () => Result, fallback: Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof EngineError) return fallback;
    throw error;
  }
}
