import { signal } from '@preact/signals';
import type { SourceTextMessage } from '../../../shared/sync/source/messages.ts';
import { reportError } from '../state.ts';
import { SourceLink, type SourceOwner } from './source-link.ts';

/** Turns a tab's source view on and off. */
export class SourceSwitch {
  /** There is one while the tab shows its source. */
  readonly link = signal<SourceLink | undefined>(undefined);

  /** It hears from main from before it is shown until its last key is acknowledged. */
  private listening: SourceLink | undefined;
  private turn = Promise.resolve();

  constructor(private readonly owner: SourceOwner) {}

  toggle(): void {
    this.turn = this.turn.then(() => (this.link.value ? this.turnOff() : this.turnOn())).catch(reportError);
  }

  receive(message: SourceTextMessage): void {
    this.listening?.receive(message);
  }

  /** Resolves once main has every key. */
  async drain(): Promise<void> {
    await this.listening?.drain();
  }

  private async turnOn(): Promise<void> {
    // CodeMirror is large, and most documents never need it.
    const link = (this.listening = new SourceLink(this.owner, await import('./source-editor.ts')));
    await link.open();
    this.link.value = link;
  }

  /** Text that main cannot read stays on show, since the page does not have it. */
  private async turnOff(): Promise<void> {
    const link = this.link.value;
    if (!(await link?.settle())) return;
    this.link.value = undefined;
    await link?.close();
  }
}
