import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../build/script.ts';
import { seriousViolations } from './support/axe.ts';
import { expect, test } from './support/deckle.ts';
import { failNextPrint } from './support/electron.ts';

test('the source view shows what would be saved, and shares the undo history', async ({ deckle }) => {
  const text = '<div style="color:red">a_b</div>\r\n\r\n*x*\r\n\r\nend\r\n';
  await deckle.open('a.md', text);
  const { source } = deckle;
  const toggle = async (to = source) => {
    await deckle.press('Mod+/');
    await expect(to).toBeFocused();
  };
  await deckle.press('Mod+End');
  await deckle.type('a');
  await toggle();
  expect(await seriousViolations(deckle.page)).toEqual([]);
  await expect(deckle.page.getByRole('button', { name: 'Bold' })).toBeDisabled();
  await deckle.page.keyboard.insertText(' **b**');
  await toggle(deckle.editor);
  await expect(deckle.editor.locator('strong')).toHaveText('b');
  await deckle.press('Mod+z');
  await expect(deckle.editor.locator('p').last()).toHaveText('enda');
  await deckle.press('Mod+z');
  await deckle.expectModified(false);

  // Another spelling of the same content is an edit too.
  await toggle();
  await source.getByText('x', { exact: true }).click();
  await deckle.press('Home', 'Shift+End');
  await deckle.page.keyboard.insertText('_x_');
  await deckle.press('Mod+s');
  await expect.poll(() => deckle.read('a.md')).toBe(text.replace('*x*', '_x_'));
  await deckle.press('Mod+z');
  await expect(source).toContainText('*x*');
  expect(await deckle.saved('a.md')).toBe(text);

  await deckle.press('Mod+Shift+z');
  await expect(source).toContainText('_x_');
  await deckle.kill();
  await deckle.launch();
  await expect(deckle.editor).toBeFocused();
  expect(await deckle.saved('a.md')).toBe(text.replace('*x*', '_x_'));
});

test('typing on in the source of a large file, and a line that another program appends, both stay', async ({
  deckle,
}) => {
  const text = `start\n\n${'A paragraph of a file that a worker reads.\n\n'.repeat(6000)}`;
  await deckle.open('a.md', text);
  await deckle.press('Mod+/');
  await expect(deckle.source).toBeFocused();
  await deckle.press('Mod+Home', 'End');
  const typed = ' and words that go on for longer than a reading takes';
  await deckle.type(typed.slice(0, 5));
  appendFileSync(deckle.path('a.md'), 'theirs\n');
  await deckle.page.keyboard.type(typed.slice(5), { delay: 40 });
  expect((await deckle.saved('a.md')) === `${text.replace('start', `start${typed}`)}theirs\n`).toBe(true);
});

test('source text that cannot be read is shown as such, asked about, and can be taken back', async ({
  deckle,
}) => {
  await deckle.open('a.html', '<p>text</p>');
  await deckle.press('Mod+/');
  await expect(deckle.source).toBeFocused();
  await deckle.page.keyboard.insertText('<div>'.repeat(1000));
  await expect(deckle.page.getByRole('alert')).toContainText('nested');
  await deckle.press('Mod+w');
  await deckle.answer('Save');
  await expect(deckle.page.getByRole('alertdialog')).toContainText('source view cannot be read');
  await deckle.answer('Cancel');
  await deckle.page.getByRole('button', { name: 'Take It Back' }).click();
  await expect(deckle.source).toHaveText('<p>text</p>');
  await deckle.expectModified(false);
});

test('Export tells what a format cannot hold, and leaves the document with its own file', async ({
  deckle,
}) => {
  await deckle.open('a.html', '<h1>Title</h1><p style="text-align:center">text</p>');
  await deckle.answerFileDialogs('out');
  await deckle.command('export as markdown');
  await expect(deckle.page.getByRole('alertdialog')).toContainText(/alignment/i);
  expect(existsSync(deckle.path('out.md'))).toBe(false);
  await deckle.answer('Save Anyway');
  await expect(() => expect(deckle.read('out.md')).toBe('# Title\n\ntext\n')).toPass();
  await deckle.answerFileDialogs('out.PDF');
  await deckle.press('Mod+Shift+s');
  await expect(() => expect(deckle.read('out.PDF')).toMatch(/^%PDF-/)).toPass();
  await expect(deckle.page.getByRole('tab')).toHaveText(['a.html']);
});

test('a PDF has the whole document, on the paper chosen', async ({ deckle }) => {
  deckle.write('p.png', readFileSync(join(projectRoot, 'build/icons/32x32.png')));
  const sections = Array.from(
    { length: 150 },
    (_, index) => `## Part ${index}\n\n${'Some text. '.repeat(20)}\n\n`,
  );
  await deckle.open('a.md', `${sections.join('')}$x^2$ ![](p.png) [up](#part-3) [file](b.md)\n`);
  await deckle.answerFileDialogs('a.pdf');
  await deckle.command('export as pdf');
  await deckle.page.getByRole('radio', { name: 'Legal' }).click();
  await deckle.page.getByRole('button', { name: 'Export…' }).click();
  await expect(deckle.page.getByRole('dialog')).toBeHidden();
  const pdf = readFileSync(deckle.path('a.pdf'), 'latin1');
  for (const part of [
    '%PDF-',
    '/MediaBox [0 0 612 1008]',
    '/Title (Part 149)',
    '/Subtype /Image',
    'STIXTwoMath',
    '/Dest /',
  ])
    expect(pdf.includes(part), part).toBe(true);
  expect(pdf.includes('b.md')).toBe(false);
});

test('Print hands the whole document to the system, and tells of a failure', async ({ deckle }) => {
  await deckle.open('a.txt', 'line\n'.repeat(2000));
  await failNextPrint(deckle.app);
  await deckle.press('Mod+p');
  await expect(deckle.page.getByRole('alert')).toContainText(/Could not print. No printer for 200[01] lines/);
});

test('the deckle command makes a PDF with no display', ({ deckle }) => {
  const env = {
    ...process.env,
    DISPLAY: undefined,
    WAYLAND_DISPLAY: undefined,
    XDG_CONFIG_HOME: deckle.userData,
  };
  const convert = (...args: string[]) =>
    spawnSync(process.execPath, [join(projectRoot, 'bin/deckle.js'), 'convert', ...args], {
      env,
      cwd: deckle.folder,
      encoding: 'utf8',
    });
  deckle.write('a.md', '# Heading\n');
  expect(convert('a.md', 'a.pdf', '--paper', 'Letter', '--landscape').status).toBe(0);
  expect(deckle.read('a.pdf')).toMatch(/^(?=.*MediaBox \[0 0 792 612\])(?=.*Title \(Heading\))/s);
  expect(convert('missing.md', 'b.pdf')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('does not exist'),
  });
  expect(existsSync(deckle.path('b.pdf'))).toBe(false);
});

test('images pasted before the first save of a Markdown document go into a folder beside it', async ({
  deckle,
}) => {
  await deckle.open('other.txt', 'other');
  await deckle.menu('newMarkdown');
  await expect(deckle.editor).toHaveText('');
  const [chooser] = await Promise.all([deckle.page.waitForEvent('filechooser'), deckle.press('Mod+Shift+i')]);
  await chooser.setFiles(join(projectRoot, 'build/icons/32x32.png'));
  await deckle.answerFileDialogs('new');
  expect(await deckle.saved('new.md')).toMatch(/^!\[\]\(new\.assets\/image-\w+\.png\)/);
  await expect(deckle.editor.locator('img[src*=assets]')).toHaveJSProperty('naturalWidth', 32);
});
