import type { VNode } from 'preact';
import type { ConflictChoice } from '../../shared/protocol/requests.ts';
import { runCommand } from './commands.ts';
import { withBlockedImages } from './images.ts';
import { keepFocus } from './roving-focus.ts';
import { shownSource } from './source/source-link.ts';
import { activeDocument, activeTab, send } from './state.ts';

/** What stands between the active document and the outside, until the user settles it. */
export function Banners(): VNode | null {
  const tab = activeTab.value;
  const info = activeDocument.value;
  if (!tab || !info) return null;
  const resolve = (choice: ConflictChoice) => () => send({ type: 'resolveConflict', tab: tab.id, choice });
  return (
    <>
      {info.status?.disk === 'conflict' && (
        <Banner
          isWarning
          text="Another program changed this file, and its changes cannot be merged with yours."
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
      {info.status?.sourceProblem && (
        <Banner
          isWarning
          text={`What was typed in the source view cannot be read. ${info.status.sourceProblem}`}
          actions={{
            ...(!shownSource.value && { 'Show Source': () => runCommand('toggleSource') }),
            'Take It Back': () => send({ type: 'source', tab: tab.id, message: { type: 'revert' } }),
          }}
        />
      )}
      {info.remarks.length > 0 && (
        <Banner
          text={info.remarks.join(' ')}
          actions={{ OK: () => send({ type: 'dismissRemarks', tab: tab.id }) }}
        />
      )}
      {withBlockedImages.value.has(tab.document) && !info.allowsRemoteImages && (
        <Banner
          text="This document has images on the web. Loading them tells their servers that you opened it."
          actions={{ 'Load Images': () => send({ type: 'allowRemoteImages', tab: tab.id }) }}
        />
      )}
    </>
  );
}

interface BannerProps {
  readonly text: string;
  readonly actions: Record<string, () => void>;
  readonly isWarning?: boolean;
}

function Banner({ text, actions, isWarning }: BannerProps): VNode {
  return (
    <div class={isWarning ? 'banner warning' : 'banner'} role={isWarning ? 'alert' : 'status'}>
      <p>{text}</p>
      {Object.entries(actions).map(([label, run]) => (
        <button class="button" onMouseDown={keepFocus} onClick={run}>
          {label}
        </button>
      ))}
    </div>
  );
}
