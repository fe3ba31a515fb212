import type { VNode } from 'preact';
import { request } from '../../session/bridge.ts';
import { useLoaded } from '../../session/use-loaded.ts';
import { Dialog, type Closable } from '../../widgets/dialog.tsx';

export function AboutDialog({ onClose }: Closable): VNode {
  const about = useLoaded(() => request({ type: 'about' }));
  return (
    <Dialog title="About Deckle" class="about" onClose={onClose}>
      <div class="about-summary">
        <img src="/icon.png" alt="" width="64" height="64" />
        <p>
          Version {about?.version}, under the MIT licence.
          <small>
            Runs on Electron {about?.electron}. Its licence and Chromium’s are in the installation folder.
          </small>
        </p>
      </div>
      <h3>Licences</h3>
      <div class="dialog-body" tabIndex={0}>
        {about?.licences.map(({ name, version, identifier, text }) => (
          <details>
            <summary>
              {name} {version} <small>{identifier}</small>
            </summary>
            <pre>{text ?? identifier}</pre>
          </details>
        ))}
      </div>
    </Dialog>
  );
}
