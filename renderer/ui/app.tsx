import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { Banners } from './banners.tsx';
import { DialogHost } from './dialog-host.tsx';
import { Notices } from './notices.tsx';
import { Page } from './page.tsx';
import { Loading, NoDocument } from './placeholders.tsx';
import { activeSession } from './sessions.ts';
import { activeDocument, activeTab, settings } from './state.ts';
import { StatusBar } from './status-bar.tsx';
import { TabBar } from './tab-bar.tsx';
import { Toolbar } from './toolbar.tsx';
import { Tooltip } from './tooltip.tsx';

export function App(): VNode {
  useSignalEffect(() => {
    const info = activeDocument.value;
    document.title = info ? `${info.status?.isModified ? '• ' : ''}${info.name} – Deckle` : 'Deckle';
  });
  useSignalEffect(() => {
    const { theme, font, pageWidth } = settings.value;
    Object.assign(document.documentElement.dataset, { theme, font, pageWidth });
  });

  return (
    <>
      <header>
        <TabBar />
        <Toolbar />
      </header>
      <main>
        <Banners />
        <div class="workbench">
          <Content />
        </div>
        <Notices />
      </main>
      <StatusBar />
      <DialogHost />
      <Tooltip />
    </>
  );
}

function Content(): VNode {
  const session = activeSession.value;
  const tab = activeTab.value;
  if (session) return <Page key={session.tab} session={session} />;
  return tab ? <Loading key={tab.id} tab={tab} /> : <NoDocument />;
}
