import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { causeOf, codeOf } from '../files/file-error.ts';
import { PRIVATE_FILE, setAside } from '../files/private-files.ts';
import { safeWrite } from '../files/safe-write.ts';

const FORMAT_VERSION = 1;
const BYTE_ORDER_MARK = /^\uFEFF/;

/** One of the app's own small JSON files. A damaged one is set aside, and reads as missing. */
export class StoredFile<Content extends object> {
  private written: string | undefined;
  private writing = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly schema: v.GenericSchema<unknown, Content>,
    private readonly report: (problem: string) => void,
  ) {}

  /** Resolves when the writes so far have ended. */
  get idle(): Promise<void> {
    return this.writing;
  }

  read(): Content | undefined {
    try {
      const json: unknown = JSON.parse(readFileSync(this.path, 'utf8').replace(BYTE_ORDER_MARK, ''));
      v.parse(v.object({ version: v.optional(v.literal(FORMAT_VERSION)) }), json);
      return v.parse(this.schema, json);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      this.report(
        `${this.path} could not be read, so defaults are used. It is kept as ${setAside(this.path)}.`,
      );
      return undefined;
    }
  }

  /** Resolves when this content, or later content, is on the disk. */
  write(content: Content): Promise<void> {
    const text = `${JSON.stringify({ version: FORMAT_VERSION, ...content }, null, 2)}\n`;
    if (text === this.written) return this.writing;
    this.written = text;
    return (this.writing = this.writing
      .then(() => safeWrite(this.path, Buffer.from(text), { mode: PRIVATE_FILE }))
      .catch((error: unknown) => this.report(`Could not write ${this.path}. ${causeOf(error)}`)));
  }
}
