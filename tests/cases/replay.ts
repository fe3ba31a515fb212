import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { deleteContent } from '../../shared/editing/delete-content.ts';
import { insertContent } from '../../shared/editing/insert-content.ts';
import { modifySelection, type ModifyOptions } from '../../shared/editing/modify-selection.ts';
import { getSelectedContent } from '../../shared/editing/selected-content.ts';
import { Model } from '../../shared/model/model.ts';
import { Schema } from '../../shared/schema/schema.ts';
import { getData, parse, stringify, toRegions } from '../unit/support/notation.ts';
import { replayStylesMap, type StylesMapCase } from './styles-map.ts';

interface ModelCase {
  id: string;
  kind: string;
  doc: string;
  backward?: boolean;
  fragment: string;
  options?: ModifyOptions;
  expected: string;
  expectedBackward?: boolean;
}

interface Outcome {
  text: string;
  backward?: boolean;
}

const readJson = (folder: string, name: string) =>
  JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));

function loadSchema(folder: string) {
  const { generic, items, attributeRules } = readJson(folder, 'schema');
  const schema = new Schema();
  for (const [name, definition] of Object.entries<object>({ ...generic, ...items })) {
    if (schema.isRegistered(name)) schema.extend(name, definition);
    else schema.register(name, definition);
  }
  for (const { contextEndsWith, attribute, allowed } of attributeRules) {
    schema.addAttributeCheck(
      (context) => (context.endsWith(contextEndsWith) ? allowed : undefined),
      attribute,
    );
  }
  return schema;
}

function load(schema: Schema, { doc, backward }: ModelCase) {
  const { fragment, ranges } = parse(doc);
  const model = new Model(schema, { root: { name: '$root', children: fragment.toJSON() }, markers: [] });
  const regions = toRegions(model, ranges, backward);
  return { model, regions, region: regions.at(-1)! };
}

const MODEL_FILES: Record<string, (loaded: ReturnType<typeof load>, testCase: ModelCase) => Outcome> = {
  'selection-fix'({ model, regions }) {
    model.change((writer) => writer.setSelection(regions));
    return { text: getData(model), backward: model.selection.main.isBackward };
  },
  'insert-content'({ model, region }, { fragment }) {
    model.change((writer) =>
      writer.setSelection(insertContent(writer, parse(fragment).fragment, region.range).selection),
    );
    return { text: getData(model) };
  },
  'delete-content'({ model, region }) {
    model.change((writer) => writer.setSelection(deleteContent(writer, region.range)));
    return { text: getData(model) };
  },
  'selected-content': ({ model, region }) => ({ text: stringify(getSelectedContent(model, region.range)) }),
  'modify-selection'({ model, region }, { options }) {
    const { range, isBackward } = modifySelection(model.schema, region, options);
    return { text: stringify(model.root, [range]), backward: isBackward };
  },
};

/** Replays every file of recorded cases that the folder holds. */
export function replayFolder(folder: string) {
  const files = [...Object.keys(MODEL_FILES), 'styles-map'].filter((name) =>
    existsSync(join(folder, `${name}.json`)),
  );
  return files.map((file) => {
    const schema = file in MODEL_FILES ? loadSchema(folder) : null;
    const results = readJson(folder, file).map((testCase: ModelCase & StylesMapCase) => {
      const expected = schema
        ? { text: testCase.expected, backward: !!testCase.expectedBackward }
        : testCase.expected;
      let actual: unknown;
      try {
        actual = schema
          ? { backward: false, ...MODEL_FILES[file](load(schema, testCase), testCase) }
          : replayStylesMap(testCase);
      } catch (error) {
        actual = error;
      }
      return { testCase, expected, actual, agrees: isDeepStrictEqual(actual, expected) };
    });
    return {
      file,
      results: results as { testCase: ModelCase; expected: unknown; actual: unknown; agrees: boolean }[],
    };
  });
}
