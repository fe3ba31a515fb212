import { ModelElement } from '../../../shared/model/element.ts';
import { elementOf } from '../../../shared/model/node-json.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import type { ConversionTarget } from '../convert/target.ts';
import { plainLinesOf } from './plain-lines.ts';

export const textTarget: ConversionTarget = {
  // Text is laid out from a rich document, so that lists keep their markers and tables their columns.
  flattens: 'html',
  finalRoot(root) {
    const lines = plainLinesOf(root).map((data) => elementOf(PARAGRAPH, undefined, data ? [{ data }] : []));
    return ModelElement.fromJSON(elementOf('$root', undefined, lines));
  },
};
