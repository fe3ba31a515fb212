import { session } from 'electron';
import { isRemote } from '../../shared/protocol/addresses.ts';
import { readImage, refersToImage } from '../documents/images.ts';
import { asImage, type Image } from '../files/images.ts';
import type { Context } from './context.ts';

const MAX_REMOTE_BYTES = 50 * 1024 * 1024;
const REMOTE_TIMEOUT_MS = 30_000;

/** Gives out an image only if the document refers to it. */
export async function findImage(
  { documents, workspace, windows }: Context,
  id: string,
  src: string,
): Promise<Image | null> {
  const document = documents.get(id);
  if (!document) return null;
  if (!refersToImage(document.model, src)) {
    // A window shows a new image before main has heard of it.
    await Promise.allSettled(workspace.tabsOf(id).map(({ window }) => windows.drain(window)));
    if (!refersToImage(document.model, src)) return null;
  }
  if (!isRemote(src)) return readImage(document.path, document.source, src);
  if (!workspace.state.documents[id]?.allowsRemoteImages) return null;
  return asImage(await download(new URL(src, 'https://invalid').href));
}

/** Goes through a session of its own, kept in memory, because the windows' session has no network. */
async function download(url: string): Promise<Uint8Array | null> {
  const response = await session.fromPartition('remote-images').fetch(url, {
    credentials: 'omit',
    signal: AbortSignal.timeout(REMOTE_TIMEOUT_MS),
  });
  if (!response.ok || !response.body) return null;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MAX_REMOTE_BYTES) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
