// What a feature can add to a window. The shell knows features only through this.
import type { ComponentChildren, FunctionComponent } from 'preact';
import type { CommandId, CommandIdRunBy } from '../../shared/catalogue/commands.ts';
import type { ArgumentOf, CommandName } from '../../shared/names.ts';
import type { EntryState } from '../../shared/protocol/requests.ts';
import type { Painter } from '../dom/dom-renderer.ts';
import type { Surface } from '../dom/surface.ts';
import type { Session, SessionProps } from '../session/session.ts';
import type { PageProps, ShownPage } from '../session/shown-page.ts';
import type { MenuItem } from '../widgets/menu.tsx';
import type { Subject } from './overlay/subject.ts';
import type { Picker } from './picker.ts';

export type WindowCommandId = CommandIdRunBy<{ window: true }>;

export interface SlotProps {
  /** Beside the page, and above it. */
  start: PageProps;
  end: PageProps;
  top: PageProps;
  banner: SessionProps;
  status: SessionProps;
  settings: object;
}

export interface ContextItems {
  /** They come before the commands. */
  readonly items: readonly MenuItem[];
  readonly without?: readonly CommandId[];
}

export interface Face {
  /** Runs for each new view of a document. Whatever it starts must end with `page.parts`. */
  attach?(page: ShownPage): void;

  /** For its commands that have `run: { window: true }`. */
  readonly actions?: Partial<Record<WindowCommandId, () => unknown>>;
  /** States that neither the engine nor an entry's `needs` can tell. They follow the signals that they read. */
  readonly states?: Partial<Record<CommandId, () => Partial<EntryState>>>;
  /** For its commands that have `run: { pick }`. */
  readonly pickers?: { readonly [Name in CommandName]?: Picker<ArgumentOf<Name>> };
  /** By the label of a choice in the toolbar: another button for it. It gets the usual one as its children. */
  readonly choices?: Readonly<Record<string, FunctionComponent<{ children: ComponentChildren }>>>;

  readonly slots?: { readonly [Name in keyof SlotProps]?: FunctionComponent<SlotProps[Name]> };
  /** The thing at the selection that has controls of its own. The first face that gives one has them shown. */
  subject?(page: ShownPage): Subject | null;
  contextMenu?(page: ShownPage): ContextItems | Promise<ContextItems>;

  /** By the kind of raw view that they fill. */
  readonly painters?: Readonly<Record<string, Painter>>;
  /** The address that an image is loaded from, or null for one that may not be. */
  resolveImage?(session: Session, src: string): string | null;
  /** For PDF and print: what must be there before the document is drawn, and what is done to it afterwards. */
  preparePrint?(): Promise<void>;
  finishPrint?(surface: Surface): void | Promise<void>;
}
