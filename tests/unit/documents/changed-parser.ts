import { onTestFinished, vi } from 'vitest';
import { FORMATS } from '../../../main/formats/index.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';

/** Until the test ends, the format reads as a later release might: it gives every origin another number. */
export function renumberOrigins(name: DocumentFormat) {
  const format = FORMATS.get(name)!;
  const read = format.read.bind(format);
  const spy = vi
    .spyOn(format, 'read')
    .mockImplementation((bytes, options) =>
      read(bytes, { ...options, firstOrigin: (options.firstOrigin ?? 0) + 7 }),
    );
  onTestFinished(() => spy.mockRestore());
}
