import { app, session } from 'electron';
import { IMAGE_ROUTE } from '../../shared/protocol/addresses.ts';
import { APP_ORIGIN } from '../../shared/protocol/bridge.ts';

/** Must be called before the app is ready. */
export function confineContents(): void {
  app.on('session-created', (created) => {
    created.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
    created.setPermissionCheckHandler(() => false);
    created.on('will-download', (event) => event.preventDefault());
    // Chromium's own spell checker would download its dictionaries.
    created.setSpellCheckerLanguages([]);
    created.setSpellCheckerEnabled(false);
  });
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-frame-navigate', (event) => {
      // The page may reload itself, and that is all.
      if (event.url !== `${APP_ORIGIN}/index.html` || !event.isMainFrame) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

/** Pages reach nothing but the app's origin, and there only the images of their own documents. */
export function confineRequests(
  showsDocument: (document: string, contents: { id: number }) => boolean,
): void {
  function isAllowed(url: string, contentsId: number | undefined): boolean {
    if (!url.startsWith(`${APP_ORIGIN}/`)) return /^(data|blob|devtools):/.test(url);
    const { pathname, searchParams } = new URL(url);
    return (
      pathname !== IMAGE_ROUTE || showsDocument(searchParams.get('document') ?? '', { id: contentsId ?? -1 })
    );
  }

  session.defaultSession.webRequest.onBeforeRequest(
    { urls: ['<all_urls>'] },
    ({ url, webContentsId }, decide) => decide({ cancel: !isAllowed(url, webContentsId) }),
  );
}
