import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import type { DocumentHost, OpenDocument } from '../../../main/documents/document.ts';
import { loadDocument, recoverDocument } from '../../../main/documents/load.ts';
import { Readings } from '../../../main/documents/readings/readings.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { temporaryFolder } from '../support/folder.ts';

/** One file with its journal folder, and no window. */
export function onDisk(name: string, content: string | Uint8Array) {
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
    write: (text: string | Uint8Array) => writeFileSync(path, text),
    open: async () => owned(await loadDocument({ path }, host)),
    /** Leaves the journal as a kill would. */
    crash: (document: OpenDocument) => document.recorder.stop(),
    recover: async () => owned(await recoverDocument(host, (problem) => problems.push(problem))),
  };
}

/** Makes something happen while the document is next being read, as it can when a large one is read by a worker. */
export function duringNextReading({ readings }: OpenDocument, happen: (() => void) | undefined) {
  let next = happen;
  readings.replace = (plan) =>
    Readings.prototype.replace.call(readings, (read) =>
      plan((content) => {
        const interrupt = next;
        next = undefined;
        interrupt?.();
        return read(content);
      }),
    );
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
