import type { VNode } from 'preact';
import { request } from '../bridge.ts';
import { Dialog, type DialogProps } from '../dialog.tsx';
import { useLoaded } from '../use-loaded.ts';

export function AboutDialog({ onClose }: DialogProps): VNode {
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
