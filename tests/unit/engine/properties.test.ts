import { describe, expect, it } from 'vitest';
import { EditingView } from '../../../shared/conversion/editing-view.ts';
import type { Editor } from '../../../shared/editor.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { writeHtml } from '../../../shared/html/write.ts';
import { Changes } from '../../../shared/model/changes.ts';
import { ModelElement } from '../../../shared/model/element.ts';
import type { Model } from '../../../shared/model/model.ts';
import { operationFromJSON } from '../../../shared/model/operations/from-json.ts';
import type { ModelParent } from '../../../shared/model/parent.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { isValidRegion } from '../../../shared/selection/post-fixer.ts';
import { Authority } from '../../../shared/sync/authority.ts';
import { Replica } from '../../../shared/sync/replica.ts';
import { startVim } from '../../vim/replay.ts';
import { generateSequence } from '../../vim/generate.ts';
import { bullets, editorWith, paragraphs, table } from '../support/editing.ts';
import { getData } from '../support/notation.ts';
import { allPositions, chooseEdit, createRandomEditor, selectRandomly } from '../support/random-edits.ts';
import { createRandom, type Random } from '../support/random.ts';

const SEEDS = Number(process.env.DECKLE_SEEDS ?? 120);
const STEPS = 25;

const throughJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

function forEachSeed(check: (random: Random, note: (step: string) => void) => void) {
  for (let seed = 0; seed < SEEDS; seed++) {
    let last = '';
    try {
      check(createRandom(seed), (step) => (last = step));
    } catch (error) {
      if (error instanceof Error) error.message = `Seed ${seed}, at ${last}\n${error.message}`;
      throw error;
    }
  }
}

/** `prepare` gets the fresh editor, and returns the check to make after each edit. */
function afterEachEdit(
  prepare: (editor: Editor, random: Random) => () => void,
  finish?: (editor: Editor) => void,
) {
  forEachSeed((random, note) => {
    const editor = createRandomEditor(random, random.pick(['html', 'html', 'markdown'] as const));
    const check = prepare(editor, random);
    for (let step = 0; step < STEPS; step++) {
      const { name, argument, run } = chooseEdit(editor, random);
      note(`${name}(${JSON.stringify(argument)}) on ${getData(editor.model)}`);
      run();
      check();
    }
    finish?.(editor);
  });
}

function findFaults({ schema, root, selection }: Model) {
  const faultsIn = (parent: ModelParent): string[] => [
    ...(parent.isEmpty && !schema.holdsText(parent) && !schema.isLimit(parent) && !schema.isInline(parent)
      ? [`empty ${parent.name}`]
      : []),
    ...parent
      .getChildren()
      .flatMap((child) => [
        ...(schema.checkChild(parent, child) ? [] : [`${child.name} in ${parent.name}`]),
        ...(schema.filterAttributes(child, child.attributes) === child.attributes
          ? []
          : [`attributes of ${child.name}`]),
        ...(child.is('element') ? faultsIn(child) : []),
      ]),
  ];
  const { regions } = selection;
  return [
    ...faultsIn(root),
    ...regions.flatMap((region) => (isValidRegion(schema, region) ? [] : ['invalid region'])),
    ...regions
      .slice(1)
      .flatMap((region, index) =>
        region.mergesWith(regions[index]) || region.from.isBefore(regions[index].to)
          ? ['regions overlap']
          : [],
      ),
  ];
}

describe('for random documents and edits', () => {
  it('the document obeys the schema, and the regions are valid, sorted and disjoint', () =>
    afterEachEdit(
      ({ model }) =>
        () =>
          expect(findFaults(model)).toEqual([]),
    ));

  it('the same holds under Vim keys', () =>
    forEachSeed((random, note) => {
      const editor = createRandomEditor(random);
      const { press } = startVim(editor);
      for (let step = 0; step < 8; step++) {
        const { keys } = generateSequence(random.integer(0, 1e6));
        note(`${keys} on ${getData(editor.model)}`);
        press(keys);
        expect(findFaults(editor.model)).toEqual([]);
        selectRandomly(editor.model, random);
      }
    }));

  it('each operation survives JSON, and its inverse restores the model', () =>
    afterEachEdit(({ model }) => {
      const root = ModelElement.fromJSON(model.root.toJSON());
      model.onOperation((original) => {
        const operation = operationFromJSON(throughJson(original.toJSON()));
        expect(throughJson(operation.toJSON())).toEqual(throughJson(original.toJSON()));
        if (operation.toJSON().type === 'marker') return;
        const [target, before] = [{ root, changes: new Changes() }, root.toJSON()];
        operation.apply(target);
        operation.invert().apply(target);
        expect(root.toJSON()).toEqual(before);
        operation.apply(target);
      });
      return () => expect(root.toJSON()).toEqual(model.root.toJSON());
    }));

  it('mapped positions and markers stay valid', () =>
    afterEachEdit(({ model }, { pick }) => {
      const live = allPositions(model.root).map((position) =>
        model.createLivePosition(position, pick(['left', 'right'] as const)),
      );
      return () => {
        const ends = [...model.markers].flatMap((marker) => [marker.getStart(), marker.getEnd()]);
        expect([...live.map((one) => one.toPosition()), ...ends].filter(({ isValid }) => !isValid)).toEqual(
          [],
        );
      };
    }));

  it('main’s model equals the replica, and undoing everything restores the start', () => {
    let start: unknown;
    afterEachEdit(
      ({ model, schema }) => {
        const main = createEditor(
          schema.isRegistered('caption') ? 'html' : 'markdown',
          model.toSnapshot(),
        ).model;
        main.resume(model.getState());
        start = model.toSnapshot();
        model.onChange(({ batch }) => batch && main.applyBatch(throughJson(batch.toJSON())));
        return () => expect(main.toSnapshot()).toEqual(model.toSnapshot());
      },
      (editor) => {
        while (editor.execute('undo'));
        expect(editor.model.toSnapshot()).toEqual(start);
      },
    );
  });

  it('converting only what changed equals converting everything', () =>
    afterEachEdit(({ model, conversion }) => {
      const show = (view: EditingView) => {
        view.update({ ranges: [ModelRange.in(model.root)], pixelsPerWeight: 1 });
        return writeHtml(view.document.root);
      };
      const view = new EditingView(model, conversion.editing);
      return () => expect(show(view)).toBe(show(new EditingView(model, conversion.editing)));
    }));

  it('an edit at carets that are far apart equals the single edits', () =>
    forEachSeed(({ pick, integer }, note) => {
      const places = ['ab[]cd', '[]abcd', 'abcd[]', 'a[bc]d', '<b>ab[]</b>cd', '[]'];
      const shapes = [
        paragraphs,
        bullets,
        (text: string) => table([text, 'x']),
        (text: string) => `<h1>${text}</h1>`,
      ];
      const parts = Array.from(
        { length: integer(2, 5) },
        () => paragraphs('before', 'before') + pick(shapes)(pick(places)) + paragraphs('after', 'after'),
      );
      const [name, argument] = pick([
        ['input', 'x'],
        ['enter'],
        ['softBreak'],
        ['heading', 'heading2'],
        ['link', { href: 'u' }],
        ['paste', { text: 'p' }],
        ['numberedList'],
        ['insertImage', { src: 's', block: false }],
        ['backspace'],
        ['delete', 'word'],
        ['italic'],
      ] as const);
      // Deleting does nothing at a caret among ranges.
      const alike = /backspace|delete/.test(name) ? parts.map((part) => part.replace('[bc]', '[]bc')) : parts;
      const run = (notation: string) => {
        const editor = editorWith(notation);
        editor.execute(name, argument);
        return getData(editor.model);
      };
      note(`${name} on ${alike.join('')}`);
      expect(run(alike.join(''))).toBe(alike.map(run).join(''));
    }));

  it('two windows that race converge with main, and lose no typed text', () =>
    forEachSeed((random, note) => {
      const authority = new Authority(createRandomEditor(random).model);
      const wires: (() => void)[][] = [];
      const windows = [0, 1].map((id) => {
        const [up, down]: (() => void)[][] = [[], []];
        const state = authority.open(id, (message) => down.push(() => replica.receive(throughJson(message))));
        const editor = createEditor('html', state.snapshot);
        const replica = new Replica(editor.model, state, (message) =>
          up.push(() => authority.receive(id, throughJson(message))),
        );
        replica.onRejected((reason) => expect.fail(reason));
        wires.push(up, down);
        return editor;
      });
      // Deleting would rightly take typed text along, so half the races only add and restructure.
      const mayDelete = random.integer(0, 1) === 1;
      const typed: string[] = [];
      for (let step = 0; step < STEPS * 2; step++) {
        const editor = random.pick(windows);
        const { model } = editor;
        const edit = mayDelete ? chooseEdit(editor, random) : undefined;
        note(`step ${step}`);
        edit?.run();
        if (!edit) {
          const caret = random.pick(
            allPositions(model.root).filter(({ parent }) => model.schema.holdsText(parent)),
          );
          if (!caret) return;
          model.change((writer) => writer.setSelection(caret));
          if (random.integer(0, 1))
            editor.execute(random.pick(['enter', 'bulletedList', 'blockQuote', 'indent', 'moveRowsUp']));
          else editor.execute('input', typed[typed.push(String.fromCodePoint(0x4e00 + step)) - 1]);
        }
        for (let count = random.integer(0, 3); count > 0; count--) random.pick(wires).shift()?.();
      }
      for (let wire; (wire = wires.find(({ length }) => length));) wire.shift()!();
      for (const { model } of windows) expect(model.toSnapshot()).toEqual(authority.model.toSnapshot());
      expect(typed.filter((character) => getData(authority.model).split(character).length !== 2)).toEqual([]);
      expect(findFaults(authority.model)).toEqual([]);
    }));
});
