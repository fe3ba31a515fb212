import { createEmptyHistoryState, registerHistory } from '@lexical/history';
import { $generateNodesFromDOM } from '@lexical/html';
import { LinkNode } from '@lexical/link';
import { ListItemNode, ListNode, registerList } from '@lexical/list';
import { HeadingNode, QuoteNode, registerRichText } from '@lexical/rich-text';
import { $getRoot, createEditor } from 'lexical';

globalThis.load = async (element, html) => {
  const editor = createEditor({ nodes: [HeadingNode, QuoteNode, LinkNode, ListNode, ListItemNode] });
  element.contentEditable = 'true';
  editor.setRootElement(element);
  registerRichText(editor);
  registerList(editor);
  registerHistory(editor, createEmptyHistoryState(), 300);
  const page = new globalThis.DOMParser().parseFromString(html, 'text/html');
  editor.update(() => $getRoot().splice(0, 0, $generateNodesFromDOM(editor, page)), { discrete: true });
  return () => editor.read(() => $getRoot().getTextContent());
};
