import { deleteContent } from '../../../shared/editing/delete-content.ts';
import type { Editor } from '../../../shared/editor.ts';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import { IMAGE_INLINE } from '../../../shared/features/image/names.ts';
import { imageSourcesOf } from '../../../shared/features/image/sources.ts';
import type { ModelPosition } from '../../../shared/model/position.ts';
import type { Page } from '../../dom/page.ts';
import { isMac } from '../../input/platform.ts';
import type { ImageStore } from '../image/store.ts';
import { isPlainPaste } from './plain-paste.ts';

/** On the clipboard beside content that has images: the id of the store they are in. */
const IMAGE_STORE_TYPE = 'application/x-deckle-image-store';

/** Cut, copy, paste, drag and drop. What leaves comes from the model, never from the DOM. */
export function listenToClipboard(editor: Editor, page: Page, store: ImageStore, signal: AbortSignal): void {
  const { model } = editor;
  const { dom } = page.surface;
  let isDraggingSelection = false;

  function write(transfer: DataTransfer | null): boolean {
    page.sync();
    const clip = copySelection(model);
    if (!clip || !transfer) return false;
    const { html, text } = exportClip(editor, clip);
    transfer.clearData();
    transfer.setData('text/html', html);
    transfer.setData('text/plain', text);
    const sources = clip.pieces
      .flatMap((piece) => [...imageSourcesOf(piece)])
      .filter((src) => !src.startsWith('data:'));
    if (sources.length) {
      store.offer(sources);
      transfer.setData(IMAGE_STORE_TYPE, store.id);
    }
    return true;
  }

  function read(transfer: DataTransfer | null): void {
    if (!transfer) return;
    const [html, text] = [transfer.getData('text/html'), transfer.getData('text/plain')];
    const images = [...transfer.files].filter(({ type }) => type.startsWith('image/'));
    const origin = transfer.getData(IMAGE_STORE_TYPE);
    // Spreadsheets and word processors add a picture of their text; browsers add a tag to their picture.
    if (images.length && !(html && hasText(html))) void insertImages(images);
    else if (origin && origin !== store.id && editor.schema.isRegistered(IMAGE_INLINE))
      void store.take().then((imageSources) => editor.execute('paste', { html, text, imageSources }));
    else if (html || text) editor.execute('paste', { html, text, ...editorModeOf(transfer) });
  }

  async function insertImages(files: readonly File[]): Promise<void> {
    const sources = await Promise.all(files.map((file) => store.add(file)));
    model.change(() => {
      for (const src of sources) if (src !== null) editor.execute('insertImage', { src });
    });
  }

  function drop(event: DragEvent, target: ModelPosition): void {
    const dragged = isDraggingSelection ? model.selection.getRanges() : [];
    if (dragged.some((range) => !target.isBefore(range.start) && !target.isAfter(range.end))) return;
    const isMove = !(isMac ? event.altKey : event.ctrlKey);
    model.change((writer) => {
      const place = model.createLivePosition(target);
      for (const range of isMove ? dragged.reverse() : [])
        deleteContent(writer, range, { doNotAutoparagraph: true });
      const position = place.detach();
      writer.setSelection(model.schema.getNearestSelectionRange(position)?.end ?? position);
      read(event.dataTransfer);
    });
  }

  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ): void => dom.addEventListener(type, handle, { signal });
  for (const type of ['copy', 'cut'] as const) {
    on(type, (event) => {
      event.preventDefault();
      if (write(event.clipboardData) && type === 'cut') editor.execute('backspace');
    });
  }
  on('paste', (event) => {
    event.preventDefault();
    page.sync();
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (isPlainPaste()) editor.execute('paste', { text, isLiteral: true });
    else read(event.clipboardData);
  });
  on('dragstart', (event) => {
    isDraggingSelection = write(event.dataTransfer);
    if (!isDraggingSelection) event.preventDefault();
  });
  on('dragend', () => (isDraggingSelection = false));
  on('drop', (event) => {
    event.preventDefault();
    const target = page.surface.positionAtPoint(event.clientX, event.clientY);
    if (target) drop(event, target);
    isDraggingSelection = false;
    page.focus();
  });
}

/** VS Code and its relatives name the language of what they copy, in JSON. */
function editorModeOf(transfer: DataTransfer): { editorMode?: string } {
  const editorMode = /"mode"\s*:\s*"([^"]+)"/.exec(transfer.getData('vscode-editor-data'))?.[1];
  return editorMode === undefined ? {} : { editorMode };
}

function hasText(html: string): boolean {
  return /\S/.test(html.replace(/<(style|head)\b[^]*?<\/\1>|<[^>]*>/gi, ''));
}
