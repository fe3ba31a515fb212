import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import type { DocumentHost, OpenDocument } from '../../../main/documents/document.ts';
import { loadDocument, recoverDocument } from '../../../main/documents/load.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { temporaryFolder } from '../support/folder.ts';

/** One file with its journal folder, and no window. */
export function onDisk(name: string, content: string) {
  const at = temporaryFolder();
  const path = at(name);
  const problems: string[] = [];
  const keptVersions: string[] = [];
  const host: { -readonly [Key in keyof DocumentHost]: DocumentHost[Key] } = {
    id: randomUUID(),
    journalFolder: at('journals', 'one'),
    drain: async () => undefined,
    keepVersion: async (_path, bytes) => void keptVersions.push(Buffer.from(bytes).toString()),
  };
  const owned = <Loaded extends OpenDocument | null>(document: Loaded) => {
    onTestFinished(() => document?.close());
    return document;
  };
  writeFileSync(path, content);
  return {
    at,
    path,
    host,
    problems,
    keptVersions,
    read: () => readFileSync(path, 'utf8'),
    write: (text: string) => writeFileSync(path, text),
    open: async () => owned(await loadDocument({ path }, host)),
    /** Leaves the journal as a kill would. */
    crash: (document: OpenDocument) => document.journal.close(),
    recover: async () => owned(await recoverDocument(host, (problem) => problems.push(problem))),
  };
}

/** Types at the end of a top-level block. */
export function append({ model }: OpenDocument, block: number, text: string) {
  const { maxOffset } = model.root.getChildElements()[block]!;
  model.change((writer) => writer.insertText(text, {}, new ModelPosition(model.root, [block, maxOffset])));
}

export function textOf(document: OpenDocument | null) {
  const blocks = document?.model.root.getChildElements();
  return blocks
    ?.map((block) =>
      block
        .getChildren()
        .map((child) => (child.is('$text') ? child.data : ''))
        .join(''),
    )
    .join('|');
}
