import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { recoverDocument } from '../../../main/documents/load.ts';
import { comparable, copyReleasedData, expectedBytes, releasedCases } from '../../released/data.ts';
import { temporaryFolder } from '../support/folder.ts';
import { renumberOrigins } from './changed-parser.ts';

function withReleasedData(id: string) {
  const at = temporaryFolder();
  copyReleasedData(at());
  const host = {
    id,
    journalFolder: at('user-data', 'journals', id),
    drain: async () => undefined,
    keepVersion: async () => undefined,
  };
  const recover = async () => {
    const problems: string[] = [];
    const document = await recoverDocument(host, (problem) => problems.push(problem));
    onTestFinished(() => document?.close());
    expect(problems).toEqual([]);
    expect(document?.isModified).toBe(true);
    return document!;
  };
  return { at, recover };
}

for (const when of ['whole', 'at the second start too', 'although the parser has changed']) {
  test.each(releasedCases())(`$name, left unsaved by release 0.1.0, comes back ${when}`, async (each) => {
    const { at, recover } = withReleasedData(each.id);
    if (when === 'although the parser has changed') renumberOrigins(each.format);
    if (when === 'at the second start too') await (await recover()).close({ keepsJournal: true });
    const document = await recover();
    const path = at('documents', each.file);
    expect([document.name, document.path]).toEqual([each.name, each.isUntitled ? null : path]);

    expect(await document.save(each.isUntitled ? { path } : {})).toBe(true);
    expect(comparable(each, readFileSync(path))).toEqual(comparable(each, expectedBytes(each)));
  });
}
