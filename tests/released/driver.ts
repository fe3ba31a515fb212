import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../build/script.ts';
import { Deckle, expect } from '../e2e/support/deckle.ts';
import { writeClipboard } from '../e2e/support/electron.ts';
import { clickText } from '../e2e/support/page.ts';
import { RECORDED_IN } from './data.ts';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

/** Drives another checkout's app in a fixed folder, which it empties first. */
export class Release extends Deckle {
  constructor(private readonly checkout: string) {
    super();
    for (const folder of [this.folder, RECORDED_IN]) rmSync(folder, { recursive: true, force: true });
    mkdirSync(RECORDED_IN);
    Object.assign(this, { folder: RECORDED_IN, userData: join(RECORDED_IN, 'user-data') });
  }

  override commandLine(...args: string[]): string[] {
    return super.commandLine(...args).map((arg) => (arg === projectRoot ? this.checkout : arg));
  }

  async openDocument(name: string, content: string | Uint8Array): Promise<void> {
    this.write(`documents/${name}`, content);
    await this.answerFileDialogs(`documents/${name}`);
    await this.press('Mod+o');
    await this.expectTab(name);
  }

  async showTab(name: string): Promise<void> {
    await this.page.getByRole('tab').getByText(name, { exact: true }).click();
    await this.expectTab(name);
  }

  async expectTab(name: string): Promise<void> {
    await expect(this.activeTab).toContainText(name);
    await expect(this.editor).toBeFocused();
  }

  async caretAfter(text: string): Promise<void> {
    const holder = this.editor.getByText(text).first();
    await holder.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await clickText(this, text, { edge: 'right' });
  }

  async select(text: string): Promise<void> {
    await this.caretAfter(text);
    await this.press(...Array.from(text, () => 'Shift+ArrowLeft'));
  }

  async typeAfter(text: string, typed: string): Promise<void> {
    await this.caretAfter(text);
    await this.type(typed);
  }

  async embolden(text: string): Promise<void> {
    await this.select(text);
    await this.press('Mod+b');
  }

  /** Types `1`, Enter and `2` after the word, and makes the word bold. */
  async editAt(word: string): Promise<void> {
    await this.typeAfter(word, '1\n2');
    await this.embolden(word);
  }

  async deleteBlock(text: string): Promise<void> {
    await this.select(text);
    await this.press('Backspace', 'Backspace');
  }

  async comment(text: string, remark: string): Promise<void> {
    await this.select(text);
    await this.press('Mod+Alt+m');
    await this.type(remark);
    await this.page.getByRole('complementary').getByText('Comment', { exact: true }).click();
    await expect(this.page.getByRole('article')).toContainText(remark);
  }

  async pastePicture(): Promise<void> {
    await writeClipboard(this.app, { png: PIXEL });
    await this.press('Mod+v');
    await expect(this.editor.locator('img')).toBeVisible();
  }

  /** Ends the app as a logout does. */
  async logOut(): Promise<void> {
    await this.exitBy(() => this.app.close());
  }
}
