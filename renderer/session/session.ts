import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { CommandId } from '../../shared/catalogue/commands.ts';
import type { Editor } from '../../shared/editor.ts';
import type { DocumentFormat } from '../../shared/formats.ts';
import type { Place } from '../../shared/protocol/requests.ts';
import type { Replica } from '../../shared/sync/replica.ts';
import { OwnedParts } from './parts.ts';

/** Another view of the document, which shows in the place of its page. */
export interface StandIn {
  readonly View: FunctionComponent;
  /** What commands do while it shows. The engine's other commands do not apply. */
  readonly commands: Partial<Record<CommandId, () => void>>;
  focus(): void;
}

export interface SessionProps {
  readonly session: Session;
}

/** A tab's copy of its document. It lasts from when the tab is first shown until it leaves the window. */
export class Session {
  readonly parts: OwnedParts<Session> = new OwnedParts(this);
  readonly standIn = signal<StandIn | undefined>(undefined);
  /** Each resolves once main has the edits that it holds. */
  readonly drains = new Set<() => Promise<void>>();

  constructor(
    readonly tab: string,
    readonly document: string,
    readonly format: DocumentFormat,
    readonly editor: Editor,
    readonly replica: Replica,
    /** Where the page was scrolled to when it was last shown. */
    public place: Place | undefined,
  ) {
    this.drains.add(() => replica.drain());
    this.parts.onDispose(() => replica.dispose());
  }
}
