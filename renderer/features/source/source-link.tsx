import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { FORMAT_TRAITS } from '../../../shared/formats.ts';
import type { SourceTextMessage, SourceViewMessage } from '../../../shared/sync/source/messages.ts';
import type { SourceReplica } from '../../../shared/sync/source/source-replica.ts';
import { request } from '../../session/bridge.ts';
import type { Session, StandIn } from '../../session/session.ts';
import { heldKeys, shown } from '../../session/sessions.ts';
import { reportError, send } from '../../session/workspace.ts';
import type { SourceEditor } from './source-editor.ts';
import { leadPageTo, viewpointOfPage, type SourceViewpoint } from './viewpoint.ts';

type SourceLibrary = typeof import('./source-editor.ts');

/** A tab's copy of its document's source text, from when the source view is turned on until it is turned off. */
export class SourceLink implements StandIn {
  readonly commands: StandIn['commands'] = {
    undo: () => this.travel('undo'),
    redo: () => this.travel('redo'),
    selectAll: () => this.editor?.selectAll(),
    find: () => this.editor?.find(0),
    replace: () => this.editor?.find(0),
    findNext: () => this.editor?.find(1),
    findPrevious: () => this.editor?.find(-1),
  };

  /** There is one while the tab is on show. */
  private editor: SourceEditor | undefined;
  private replica: SourceReplica | undefined;
  private onArrived: (() => void) | undefined;
  /** As it was when the tab was last on show. */
  private viewpoint: SourceViewpoint = { caret: 0, anchor: 0, depth: 0 };
  /** Where the page's caret led. If the source's is still there in the end, the page keeps its selection. */
  private firstCaret: number | undefined;
  private travelling = Promise.resolve();
  private isTravelling = false;

  constructor(
    private readonly session: Session,
    private readonly library: SourceLibrary,
  ) {}

  readonly View = (): VNode => {
    const host = useRef<HTMLDivElement>(null);
    useLayoutEffect(
      () => (host.current ? this.show(host.current.attachShadow({ mode: 'open' })) : undefined),
      [],
    );
    return <div class="source" ref={host} />;
  };

  focus(): void {
    this.editor?.focus();
  }

  /** Resolves when the text has arrived. */
  async open(): Promise<void> {
    await this.session.replica.drain();
    const arrived = new Promise<void>((resolve) => (this.onArrived = resolve));
    await Promise.all([
      arrived,
      request({ type: 'source', tab: this.session.tab, message: { type: 'open' } }),
    ]);
    const page = shown.peek();
    if (page?.session !== this.session || !this.replica) return;
    this.viewpoint = viewpointOfPage(page, this.replica.text.toString());
    this.firstCaret = this.viewpoint.caret;
  }

  /** Has the page show the place that the source does. */
  leadPage(): void {
    const viewpoint = this.editor?.viewpoint ?? this.viewpoint;
    if (this.replica)
      leadPageTo(this.session, viewpoint, this.replica.text.toString(), viewpoint.caret !== this.firstCaret);
  }

  receive(message: SourceTextMessage): void {
    if (message.type !== 'opened') {
      this.replica?.receive(message);
      return;
    }
    this.replica = new this.library.SourceReplica(message, (reply) => this.send(reply));
    this.replica.onRemoteChange((changes) => this.editor?.apply(changes, this.isTravelling));
    this.onArrived?.();
  }

  /** Resolves once main has every key. */
  async drain(): Promise<void> {
    await this.replica?.drain();
  }

  /** Resolves once the page has what was typed, or to false if main cannot read it. */
  async settle(): Promise<boolean> {
    await this.session.replica.drain();
    return (await this.replica?.settle()) ?? true;
  }

  async close(): Promise<void> {
    await this.drain();
    this.send({ type: 'close' });
  }

  /** Shows the text until the function that it gives is called. */
  private show(root: ShadowRoot): () => void {
    const { replica, session } = this;
    if (!replica) throw new Error('The source text has not arrived.');
    const editor = (this.editor = new this.library.SourceEditor(root, {
      text: replica.text,
      markup: FORMAT_TRAITS[session.format].markup,
      viewpoint: this.viewpoint,
      onEdit: (changes) => replica.edit(changes),
    }));
    return () => {
      this.viewpoint = editor.viewpoint;
      this.editor = undefined;
      editor.destroy();
    };
  }

  /** Undo is the document's, so what was typed becomes a step first. Text that cannot be read never becomes one. */
  private travel(command: 'undo' | 'redo'): void {
    const step = async (): Promise<void> => {
      const isRead = await this.settle();
      this.isTravelling = true;
      if (isRead) this.session.editor.execute(command);
      else if (command === 'undo') this.send({ type: 'revert' });
      await this.settle();
      this.isTravelling = false;
    };
    this.travelling = this.travelling.then(step).catch(reportError);
    heldKeys.during(this.travelling);
  }

  private send(message: SourceViewMessage): void {
    send({ type: 'source', tab: this.session.tab, message });
  }
}
