import { Emitter } from '../../shared/emitter.ts';
import type { Bridge } from '../../shared/protocol/bridge.ts';
import type { MainEvent } from '../../shared/protocol/events.ts';
import type { Reply, ReplyEnvelope, Request } from '../../shared/protocol/requests.ts';

declare global {
  interface Window {
    readonly deckle: Bridge<File>;
  }
}

const events = new Emitter<MainEvent>();
export const onMainEvent = events.listen;

export function listenToMain(): void {
  window.deckle.onEvent((json) => events.emit(JSON.parse(json) as MainEvent));
}

/** Rejects with main's reason if it refuses or fails. */
export async function request<Sent extends Request>(message: Sent): Promise<Reply<Sent['type']>> {
  const reply = JSON.parse(await window.deckle.request(JSON.stringify(message))) as ReplyEnvelope;
  if ('error' in reply) throw new Error(reply.error);
  return reply.value as Reply<Sent['type']>;
}
