import type { Dispose } from '../../../shared/emitter.ts';
import { AfterPause } from '../pause.ts';
import type { Shown } from '../sessions.ts';
import { paintTokens, tokensOf } from './code-tokens.ts';
import { spansOnScreen } from './on-screen.ts';

const DELAY_MS = 60;

export function colourCodeOnScreen(page: Shown): Dispose {
  const { model } = page.session.editor;
  let isStopped = false;
  const colouring = new AfterPause(DELAY_MS, async () => {
    const { version } = model;
    const lines = spansOnScreen(page).map(({ block }) => block);
    const tokens = await tokensOf(lines);
    if (!isStopped && model.version === version) paintTokens(page.view, tokens);
  });
  const hasCode = page.view.surface.dom.getElementsByTagName('pre');
  const stopListening = page.view.onRender(() => hasCode.length > 0 && colouring.request());
  return () => {
    isStopped = true;
    stopListening();
    colouring.cancel();
    paintTokens(page.view, []);
  };
}
