// The one place where messages from windows come in. Each is checked for its sender, its shape and its tab.
import { isAbsolute } from 'node:path';
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { APP_ORIGIN, CHANNELS } from '../../shared/protocol/bridge.ts';
import {
  requestSchema,
  type Reply,
  type ReplyEnvelope,
  type Request,
  type RequestOf,
} from '../../shared/protocol/requests.ts';
import type { Context } from '../actions/context.ts';
import { openFiles } from '../actions/opening.ts';
import { addressInProject } from '../documents/project-images.ts';
import { causeOf } from '../files/file-error.ts';
import type { LocatedTab } from '../workspace/workspace.ts';

/** A request with its sender, and with the tab that it names looked up among that window's own. */
export type Checked<Sent> = Omit<Sent, 'tab'> & { readonly window: string } & (Sent extends { tab: string }
    ? { readonly tab: LocatedTab }
    : unknown);

type Answer<Type extends Request['type']> = Reply<Type> extends undefined ? unknown : Promise<Reply<Type>>;
export type Handlers = {
  readonly [Type in Request['type']]: (request: Checked<RequestOf<Type>>) => Answer<Type>;
};

const absolutePath = v.pipe(v.string(), v.check(isAbsolute));

export function openGateway(context: Context, handlers: Handlers): void {
  function windowOf({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): string | undefined {
    const isOurPage = senderFrame?.parent === null && senderFrame.origin === APP_ORIGIN;
    return isOurPage ? context.windows.idOf(sender) : undefined;
  }

  function dispatch(window: string | undefined, json: unknown): unknown {
    if (window === undefined) throw new Error('Refused a message from an unknown sender.');
    const request = parseRequest(json);
    const tab = 'tab' in request ? context.workspace.findTab(window, request.tab) : undefined;
    if ('tab' in request && !tab)
      throw new Error('Refused a message about a tab that is not in this window.');
    return (handlers[request.type] as (checked: object) => unknown)({ ...request, window, tab });
  }

  ipcMain.handle(CHANNELS.request, async (event, json: unknown) => {
    let envelope: ReplyEnvelope;
    try {
      envelope = { value: await dispatch(windowOf(event), json) };
    } catch (error) {
      envelope = { error: causeOf(error) };
    }
    return JSON.stringify(envelope);
  });

  ipcMain.on(CHANNELS.drop, (event, paths: unknown) => {
    const window = windowOf(event);
    if (window !== undefined && v.is(v.array(absolutePath), paths)) void openFiles(context, window, paths);
  });

  ipcMain.handle(CHANNELS.address, (event, tabId: unknown, path: unknown) => {
    const window = windowOf(event);
    const tab = window !== undefined && typeof tabId === 'string' && context.workspace.findTab(window, tabId);
    const document = tab && context.documents.get(tab.document);
    return document && v.is(absolutePath, path) ? addressInProject(document, path) : null;
  });
}

function parseRequest(json: unknown): Request {
  try {
    return v.parse(requestSchema, JSON.parse(v.parse(v.string(), json)), { abortEarly: true });
  } catch (cause) {
    throw new Error(`Refused a malformed message. ${causeOf(cause)}`, { cause });
  }
}
