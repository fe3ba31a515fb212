import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import manifest from '../../package.json' with { type: 'json' };
import { causeOf, codeOf } from '../files/file-error.ts';
import { readRegularFile } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';
import { exportDocument } from '../formats/export.ts';
import { printableOf, readDocument, type ReadResult } from '../formats/index.ts';
import { parseConvertOptions, USAGE, type ConvertOptions, type PageOptions } from './options.ts';

export type RenderPdf = (
  job: ReadResult & { readonly path: string | null; readonly setup: PageOptions },
) => Promise<Uint8Array>;

const EXIT = { done: 0, failed: 1, misused: 2 };

/** Runs `deckle convert` with the arguments after that word, and gives its exit code. */
export async function runConvert(args: readonly string[], renderPdf: RenderPdf): Promise<number> {
  let options: ReturnType<typeof parseConvertOptions>;
  try {
    options = parseConvertOptions(args);
  } catch (error) {
    console.error(`deckle: ${causeOf(error)}\nSee deckle convert --help.`);
    return EXIT.misused;
  }
  try {
    if (typeof options === 'string') await print(options === 'help' ? USAGE : `${manifest.version}\n`);
    else await convertFile(options, renderPdf);
    return EXIT.done;
  } catch (error) {
    console.error(`deckle: ${causeOf(error)}`);
    return EXIT.failed;
  }
}

export function makesPdf(args: readonly string[]): boolean {
  try {
    const options = parseConvertOptions(args);
    return typeof options === 'object' && options.to === 'pdf';
  } catch {
    return false;
  }
}

async function convertFile(options: ConvertOptions, renderPdf: RenderPdf): Promise<void> {
  const { input, output, from, to, encoding, setup } = options;
  const path = input === null ? null : resolve(input);
  const { snapshot, source } = await explained(`read ${input ?? 'standard input'}`, async () => {
    const content = path === null ? await buffer(process.stdin) : await readRegularFile(path);
    return readDocument(content, from, { encoding });
  });
  const makePdf = async (): Promise<{ bytes: Uint8Array; losses: string[] }> => {
    const { losses, ...printable } = printableOf(snapshot, source);
    return { bytes: await renderPdf({ ...printable, source, path, setup }), losses };
  };
  await explained(`write ${output ?? 'standard output'}`, async () => {
    const result =
      to === 'pdf'
        ? await makePdf()
        : await exportDocument({
            snapshot,
            source,
            from: path ?? resolve('standard input'),
            to: output,
            format: to,
          });
    await (output === null ? print(result.bytes) : safeWrite(output, result.bytes));
    if (result.losses.length > 0 && !options.isQuiet)
      console.error(`deckle: left out: ${result.losses.join('; ')}.`);
  });
}

async function explained<Result>(task: string, action: () => Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw new Error(`Could not ${task}. ${causeOf(error)}`, { cause: error });
  }
}

/** A reader that has seen enough, as `head` does, is no failure. */
function print(output: string | Uint8Array): Promise<void> {
  return new Promise((done, fail) => {
    const finish = (error?: Error | null): void =>
      error && codeOf(error) !== 'EPIPE' ? fail(error) : done();
    process.stdout.once('error', finish).write(output, finish);
  });
}
