import type { VNode } from 'preact';
import type { ConflictChoice } from '../../../shared/protocol/requests.ts';
import { activeSession } from '../../session/sessions.ts';
import { activeDocument, activeTab, send } from '../../session/workspace.ts';
import { Banner } from '../../widgets/banner.tsx';
import { runCommand } from '../commands.ts';
import { Slot } from '../faces.tsx';

/** What stands between the active document and the outside, until the user settles it. */
export function Banners(): VNode | null {
  const tab = activeTab.value;
  const info = activeDocument.value;
  const session = activeSession.value;
  if (!tab || !info) return null;
  const resolve = (choice: ConflictChoice) => () => send({ type: 'resolveConflict', tab: tab.id, choice });
  return (
    <>
      {info.status?.disk === 'conflict' && (
        <Banner
          isWarning
          text="Another program changed this file, and its changes cannot be merged with yours. Whichever version you do not choose goes to Earlier Versions."
          actions={{
            'Keep Mine': resolve('mine'),
            'Use Theirs': resolve('theirs'),
            'Save a Copy…': resolve('copy'),
          }}
        />
      )}
      {info.status?.disk === 'deleted' && (
        <Banner
          isWarning
          text="This file was deleted or moved. Save to keep the document."
          actions={{ Save: () => runCommand('save'), 'Save As…': () => runCommand('saveAs') }}
        />
      )}
      {info.remarks.length > 0 && (
        <Banner
          text={info.remarks.join(' ')}
          actions={{ OK: () => send({ type: 'dismissRemarks', tab: tab.id }) }}
        />
      )}
      {session && <Slot name="banner" props={{ session }} />}
    </>
  );
}
