import { describe, expect, test } from 'vitest';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import { open, type OpenDocument } from './support.ts';

const markdown = (text: string) => open(text, 'markdown');
const copy = ({ editor, model }: OpenDocument) => ({ ...exportClip(editor, copySelection(model)!) });

describe('a pasted footnote', () => {
  const source = () => markdown('a[^1] b\n\n[^1]: theirs\n');
  const target = () => markdown('x[^1] y\n\n[^1]: ours\n');
  const merged = 'x[^1] ya[^2] b\n\n[^1]: ours\n\n[^2]: theirs\n';

  test('brings its note along, under an id that is free', () => {
    const data = copy(source().select('a', 'b'));
    const document = target().after('y').run('paste', data).type('!');
    expect(document.saved()).toBe(merged.replace(' b', ' b!'));
  });

  test('does so between Word documents', () => {
    const data = copy(open(source().as('docx'), 'docx').select('a', 'b'));
    const saved = open(target().as('docx'), 'docx').after('y').run('paste', data).save();
    expect(open(saved, 'docx').as('markdown').toString()).toBe(merged);
  });

  test('is renamed when its note was selected too', () => {
    const data = copy(source().run('selectAll'));
    expect(target().after('y').run('paste', data).saved()).toMatch(
      /^x\[\^1\] y\s*a\[\^2\] b\n\n\[\^2\]: theirs\n\n\[\^1\]: ours\n$/,
    );
  });

  test('keeps its id when it replaces the note that had it', () => {
    const data = copy(source().run('selectAll'));
    expect(target().run('selectAll').run('paste', data).saved()).toBe(source().saved());
  });

  test('shares its note within one document', () => {
    const document = source().select('a', 'b');
    const data = copy(document);
    expect(document.after('b').run('paste', data).saved()).toBe('a[^1] ba[^1] b\n\n[^1]: theirs\n');
  });
});
