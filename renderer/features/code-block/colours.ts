import { AfterPause } from '../../scheduling/pause.ts';
import { spansOnScreen } from '../../session/on-screen.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { paintTokens, tokensOf } from './tokens.ts';

const DELAY_MS = 60;

export function colourCodeOnScreen(page: ShownPage): void {
  const { model } = page.editor;
  const colouring = new AfterPause(DELAY_MS, async () => {
    const { version } = model;
    const lines = spansOnScreen(page).map(({ block }) => block);
    const tokens = await tokensOf(lines);
    if (!page.view.lifetime.aborted && model.version === version) paintTokens(page.view.surface, tokens);
  });
  const hasCode = page.view.surface.dom.getElementsByTagName('pre');
  page.parts.onDispose(
    page.view.onRender(() => hasCode.length > 0 && colouring.request()),
    colouring.cancel,
  );
}
