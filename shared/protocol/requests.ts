// Everything that a window may ask of main. None of it names a file: windows speak of their own tabs.
import * as v from 'valibot';
import { MAIN_ACTIONS } from './actions.ts';
import { count, path, replicaMessage, sourceViewMessage } from './edits.ts';
import { settingsSchema } from './settings.ts';

const id = v.pipe(v.string(), v.uuid());
export const MAX_WORD_LENGTH = 60;
const word = v.pipe(v.string(), v.maxLength(MAX_WORD_LENGTH));

/** Where a tab was left: the block at the top of the window, how far above the edge it starts, and the caret. */
export const placeSchema = v.strictObject({ top: path, offset: v.number(), caret: v.optional(path) });
export type Place = v.InferOutput<typeof placeSchema>;

const entryState = v.strictObject({ isEnabled: v.boolean(), isOn: v.boolean() });
export type EntryState = v.InferOutput<typeof entryState>;

const CONFLICT_CHOICES = ['mine', 'theirs', 'copy'] as const;
export type ConflictChoice = (typeof CONFLICT_CHOICES)[number];

function request<const Type extends string, Entries extends v.ObjectEntries>(
  type: Type,
  entries: Entries,
): v.StrictObjectSchema<{ type: v.LiteralSchema<Type, undefined> } & Entries, undefined> {
  return v.strictObject({ type: v.literal(type), ...entries });
}

export const requestSchema = v.variant('type', [
  request('edit', { tab: id, message: replicaMessage }),
  request('source', { tab: id, message: sourceViewMessage }),
  request('start', {}),
  // With how many of the document's blocks the window has already.
  request('connect', { tab: id, blockCount: count }),
  request('drained', { token: id }),
  request('place', { tab: id, place: placeSchema }),
  request('activateTab', { tab: id }),
  request('closeTab', { tab: id }),
  request('moveTab', { tab: id, index: count }),
  request('action', { action: v.picklist(MAIN_ACTIONS) }),
  request('commandStates', { states: v.record(v.string(), entryState) }),
  request('answer', { question: id, choice: v.nullable(count) }),
  request('notify', { text: v.string() }),
  request('dismiss', { notice: id }),
  request('changeSettings', { settings: v.partial(settingsSchema) }),
  request('openRecent', { index: count }),
  request('openLink', { href: v.string() }),
  request('storeImage', { tab: id, dataUrl: v.pipe(v.string(), v.startsWith('data:image/')) }),
  request('copyImages', { tab: id, sources: v.array(v.string()) }),
  request('pasteImages', { tab: id }),
  request('dismissRemarks', { tab: id }),
  request('allowRemoteImages', { tab: id }),
  request('resolveConflict', { tab: id, choice: v.picklist(CONFLICT_CHOICES) }),
  request('listVersions', { tab: id }),
  request('openVersion', { tab: id, time: count }),
  request('listEncodings', {}),
  request('reopenWithEncoding', { tab: id, encoding: v.string() }),
  request('exportPdf', { tab: id }),
  request('findMisspelled', { words: v.array(word) }),
  request('suggest', { word }),
  request('setPersonalWord', { word, isKnown: v.boolean() }),
  request('listDictionaries', {}),
  request('addDictionary', {}),
  request('about', {}),
]);

export type Request = v.InferOutput<typeof requestSchema>;
export type RequestOf<Type extends Request['type']> = Extract<Request, { type: Type }>;

export interface EarlierVersion {
  /** When it was replaced, in milliseconds since 1970. */
  readonly time: number;
  readonly size: number;
}

export interface About {
  readonly version: string;
  readonly electron: string;
  readonly licences: readonly Licence[];
}

export interface Licence {
  readonly name: string;
  readonly version: string;
  readonly identifier?: string;
  readonly text?: string;
}

/** The requests that have an answer. */
export interface Replies {
  storeImage: string;
  /** The sources that the copied images had, each with the one it has in this document. */
  pasteImages: [string, string][];
  listVersions: readonly EarlierVersion[];
  listEncodings: readonly { readonly id: string; readonly label: string }[];
  findMisspelled: readonly string[];
  suggest: readonly string[];
  listDictionaries: readonly string[];
  about: About;
}

export type Reply<Type extends Request['type']> = Type extends keyof Replies ? Replies[Type] : undefined;
export type ReplyEnvelope = { readonly value?: unknown } | { readonly error: string };
