import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { _electron, test as base, expect, type ElectronApplication, type Page } from '@playwright/test';
import { electronBinary, electronFlags } from '../../../build/runtime.ts';
import { projectRoot } from '../../../build/script.ts';
import { answerFileDialogs, clickMenuItem, isMenuItemEnabled } from './electron.ts';

export { expect };

export const editorOf = (page: Page) => page.getByRole('textbox', { name: 'Document', exact: true });

/** Drives the real app on a temporary folder that holds its documents and its user data. */
export class Deckle {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'deckle-')));
  readonly userData = join(this.folder, 'user-data');
  /** Uncaught errors of every page; a test fails if there are any. */
  readonly pageErrors: Error[] = [];
  app!: ElectronApplication;
  page!: Page;
  private isRunning = false;

  get editor() {
    return editorOf(this.page);
  }

  get source() {
    return this.page.getByRole('textbox', { name: 'Source' });
  }

  get activeTab() {
    return this.page.getByRole('tab', { selected: true });
  }

  path(name: string) {
    return join(this.folder, name);
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  read(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }

  commandLine(...args: string[]) {
    return [...electronFlags(), projectRoot, `--user-data-dir=${this.userData}`, ...args];
  }

  async launch(...args: string[]) {
    this.app = await _electron.launch({
      executablePath: await electronBinary(),
      args: this.commandLine(...args),
      cwd: this.folder,
      // Playwright would otherwise force the light theme.
      colorScheme: null,
    });
    this.isRunning = true;
    this.app.process().once('exit', () => (this.isRunning = false));
    this.app.context().on('weberror', (error) => this.pageErrors.push(error.error()));
    this.page = await this.app.firstWindow();
  }

  /** Writes a file, starts the app on it and waits until it can be typed in. */
  async open(name: string, content: string | Uint8Array, ...flags: string[]) {
    await this.launch(...flags, this.write(name, content));
    await expect(this.editor).toBeFocused();
  }

  /** Presses each key in turn; `Mod` is Ctrl, or Cmd on macOS. */
  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  }

  async type(text: string) {
    await this.page.keyboard.type(text);
  }

  /** The texts that a highlight, such as `match` or `misspelled`, covers. */
  highlighted(name: string) {
    return expect.poll(() =>
      this.page.evaluate((key) => Array.from(CSS.highlights.get(key) ?? [], String), name),
    );
  }

  /** Runs a command from the palette. */
  async command(label: string) {
    await this.press('Mod+Shift+p');
    await this.page.keyboard.insertText(label);
    await this.press('Enter');
  }

  /** Saves, and gives what the file then holds. */
  async saved(name: string) {
    await this.save();
    return this.read(name);
  }

  async expectModified(isModified: boolean) {
    await expect(this.activeTab).toHaveAttribute('data-modified', String(isModified));
  }

  /** Saves a modified document with Ctrl+S and waits until it is on disk. */
  async save() {
    await this.expectModified(true);
    await this.press('Mod+s');
    await this.expectModified(false);
  }

  /** Makes the native Open and Save dialogs answer with these files of the test's folder. */
  async answerFileDialogs(...names: string[]) {
    await answerFileDialogs(
      this.app,
      names.map((name) => this.path(name)),
    );
  }

  async expectEnabled(commandId: string) {
    await expect.poll(() => isMenuItemEnabled(this.app, commandId)).toBe(true);
  }

  /** Clicks the native menu item of a command. */
  async menu(commandId: string) {
    await this.expectEnabled(commandId);
    await clickMenuItem(this.app, commandId);
  }

  /** Presses a button of the question that the app is asking. */
  async answer(label: string) {
    await this.page.getByRole('alertdialog').getByRole('button', { name: label, exact: true }).click();
    await expect(
      this.page.getByRole('alertdialog').getByRole('button', { name: label, exact: true }),
    ).toBeHidden();
  }

  /** Does something that opens a window, and gives its page once it can be typed in. */
  async newWindow(open: () => Promise<void>) {
    const [page] = await Promise.all([this.app.waitForEvent('window'), open()]);
    await expect(editorOf(page)).toBeFocused();
    return page;
  }

  /** Waits until main has journalled this text. */
  async expectJournalled(text: string) {
    const folder = join(this.userData, 'journals');
    const journals = () =>
      readdirSync(folder)
        .map((id) => join(folder, id, 'journal'))
        .filter(existsSync);
    await expect
      .poll(() =>
        journals()
          .map((path) => readFileSync(path, 'utf8'))
          .join(),
      )
      .toContain(text);
  }

  /** Does something that ends the app, and waits for that. */
  async exitBy(end: () => Promise<unknown>) {
    // The app may be gone before it has confirmed the key or click.
    await Promise.all([once(this.app.process(), 'exit'), end().catch(() => undefined)]);
  }

  /** Ends the app as a crash would. */
  async kill() {
    if (!this.isRunning) return;
    const child = this.app.process();
    const exited = once(child, 'exit');
    // The whole group, or its helpers would go on writing to the folder.
    process.kill(process.platform === 'win32' ? child.pid! : -child.pid!, 'SIGKILL');
    await exited;
  }
}

export const test = base.extend<{ deckle: Deckle }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  deckle: async ({}, use) => {
    const deckle = new Deckle();
    await use(deckle);
    await deckle.kill();
    rmSync(deckle.folder, { recursive: true, force: true, maxRetries: 10 });
    expect(deckle.pageErrors).toEqual([]);
  },
});
