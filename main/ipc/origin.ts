// Serves the page's one origin: the app's own files, and the images of open documents.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol } from 'electron';
import { IMAGE_ROUTE } from '../../shared/protocol/addresses.ts';
import { APP_ORIGIN, APP_SCHEME } from '../../shared/protocol/bridge.ts';
import type { Image } from '../files/images.ts';
import { RENDERER_FOLDER } from '../windows/windows.ts';

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // Documents carry style attributes. Whatever those could fetch falls under the other rules.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');
/** An SVG that is opened as anything but an image still runs nothing. */
const IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

const APP_FILE = /^(\/[\w-][\w.-]*)+$/;
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

const PAUSE_AFTER_SCRIPTS_MS = 10;
const MAX_WAIT_FOR_PAGE_MS = 3000;

/** Resolves once the first page has been given its scripts. Until then it needs main's event loop for each step. */
export function serveOrigin(
  findImage: (document: string, src: string) => Promise<Image | null>,
): Promise<void> {
  let onServed: () => void;
  const served = new Promise<void>((resolve) => (onServed = resolve));
  let timer = setTimeout(() => onServed(), MAX_WAIT_FOR_PAGE_MS);

  async function respond(address: string): Promise<Response | null> {
    if (!address.startsWith(`${APP_ORIGIN}/`)) return null;
    const { pathname, searchParams } = new URL(address);
    if (pathname === IMAGE_ROUTE) {
      const image = await findImage(searchParams.get('document') ?? '', searchParams.get('src') ?? '');
      return image && response(image.bytes, image.type, IMAGE_POLICY);
    }
    const type = CONTENT_TYPES[extname(pathname)];
    if (!type || !APP_FILE.test(pathname)) return null;
    const bytes = await readFile(join(RENDERER_FOLDER, pathname));
    if (extname(pathname) !== '.html') {
      clearTimeout(timer);
      timer = setTimeout(onServed, PAUSE_AFTER_SCRIPTS_MS);
    }
    return response(bytes, type, PAGE_POLICY);
  }

  protocol.handle(
    APP_SCHEME,
    async ({ url }) => (await respond(url).catch(() => null)) ?? new Response(null, { status: 404 }),
  );
  return served;
}

function response(body: Uint8Array, type: string, policy: string): Response {
  return new Response(body, {
    headers: { 'Content-Type': type, 'Content-Security-Policy': policy, 'X-Content-Type-Options': 'nosniff' },
  });
}
