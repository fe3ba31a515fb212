import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { Banners } from './banners.tsx';
import { ContextMenu } from './context-menu.tsx';
import { DialogHost } from './dialog-host.tsx';
import { FindBar } from './find/find-bar.tsx';
import { Loading } from './loading.tsx';
import { Notices } from './notices.tsx';
import { Page } from './page.tsx';
import { NoDocument } from './start-screen.tsx';
import { activeSession, shown } from './sessions.ts';
import { Comments } from './side/comments.tsx';
import { Outline } from './side/outline.tsx';
import { SourceView } from './source/source-view.tsx';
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
    const { font, pageWidth } = settings.value;
    const info = activeDocument.value;
    const format = (info?.status ?? info?.preview)?.format ?? '';
    Object.assign(document.documentElement.dataset, { font, pageWidth, format });
  });

  return (
    <>
      <header>
        <TabBar />
        <Toolbar />
      </header>
      <main>
        <Banners />
        <Workbench />
        <Notices />
      </main>
      <StatusBar />
      <ContextMenu />
      <DialogHost />
      <Tooltip />
    </>
  );
}

function Workbench(): VNode {
  const page = shown.value;
  return (
    <div class="workbench">
      {page && settings.value.outline && <Outline key={`outline ${page.session.tab}`} page={page} />}
      <div key="desk" class="desk">
        {page && <FindBar model={page.session.editor.model} />}
        <Content key="content" />
      </div>
      {page?.session.showsComments.value && <Comments key={`comments ${page.session.tab}`} page={page} />}
    </div>
  );
}

function Content(): VNode {
  const session = activeSession.value;
  const tab = activeTab.value;
  const source = session?.source.link.value;
  if (source) return <SourceView key={session.tab} link={source} />;
  if (session) return <Page key={session.tab} session={session} />;
  return tab ? <Loading key={tab.id} tab={tab} /> : <NoDocument />;
}
