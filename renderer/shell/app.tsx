import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { activeSession, shown } from '../session/sessions.ts';
import { activeDocument, activeTab, settings } from '../session/workspace.ts';
import { Tooltip } from '../widgets/tooltip.tsx';
import { Banners } from './bars/banners.tsx';
import { Notices } from './bars/notices.tsx';
import { StatusBar } from './bars/status-bar.tsx';
import { TabBar } from './bars/tab-bar.tsx';
import { Toolbar } from './bars/toolbar.tsx';
import { ContextMenu } from './context-menu.tsx';
import { Loading } from './desk/loading.tsx';
import { Sheet } from './desk/sheet.tsx';
import { NoDocument } from './desk/start-screen.tsx';
import { DialogHost } from './dialogs/dialog-host.tsx';
import { Slot } from './faces.tsx';

export function App(): VNode {
  useSignalEffect(() => {
    const info = activeDocument.value;
    document.title = info ? `${info.status?.isModified ? '• ' : ''}${info.name} – Deckle` : 'Deckle';
  });
  useSignalEffect(() => {
    const { font, pageWidth } = settings.value;
    Object.assign(document.documentElement.dataset, { font, pageWidth });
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
  const slot = (name: 'start' | 'top' | 'end'): VNode | undefined =>
    page && <Slot key={`${name} ${page.session.tab}`} name={name} props={{ page }} />;
  return (
    <div class="workbench">
      {slot('start')}
      <div key="desk" class="desk">
        {slot('top')}
        <Content key="content" />
      </div>
      {slot('end')}
    </div>
  );
}

function Content(): VNode {
  const session = activeSession.value;
  const tab = activeTab.value;
  const standIn = session?.standIn.value;
  if (standIn) return <standIn.View />;
  if (session) return <Sheet key={session.tab} session={session} />;
  return tab ? <Loading key={tab.id} tab={tab} /> : <NoDocument />;
}
