import { computed } from '@preact/signals';
import { onMainEvent } from '../../session/bridge.ts';
import type { Session } from '../../session/session.ts';
import { heldKeys } from '../../session/sessions.ts';
import { reportError } from '../../session/workspace.ts';
import { SourceLink } from './source-link.tsx';

/** Turns a tab's source view on and off. */
export class SourceSwitch {
  readonly isOn = computed(() => this.session.standIn.value instanceof SourceLink);

  /** It hears from main from before it is shown until its last key is acknowledged. */
  private link: SourceLink | undefined;
  private turn = Promise.resolve();

  constructor(private readonly session: Session) {
    session.drains.add(async () => this.link?.drain());
    session.parts.onDispose(
      onMainEvent(
        (event) => event.type === 'source' && event.tab === session.tab && this.link?.receive(event.message),
      ),
    );
  }

  toggle(): void {
    this.turn = this.turn.then(() => (this.isOn.value ? this.turnOff() : this.turnOn())).catch(reportError);
    heldKeys.during(this.turn);
  }

  private async turnOn(): Promise<void> {
    // CodeMirror is large, and most documents never need it.
    const link = (this.link = new SourceLink(this.session, await import('./source-editor.ts')));
    await link.open();
    this.session.standIn.value = link;
  }

  /** Text that main cannot read stays on show, since the page does not have it. */
  private async turnOff(): Promise<void> {
    if (!(await this.link?.settle())) return;
    this.link?.leadPage();
    this.session.standIn.value = undefined;
    await this.link?.close();
  }
}
