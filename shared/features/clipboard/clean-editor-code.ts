// A code editor that names its language has the exact code as plain text, with the tabs that its HTML lacks.
import { writeHtml } from '../../html/write.ts';
import { codeBlockOf } from './clean-code.ts';

/** VS Code's names for languages, where a fence has another. */
const LANGUAGES: ReadonlyMap<string, string | undefined> = new Map([
  ['plaintext', undefined],
  ['javascriptreact', 'jsx'],
  ['typescriptreact', 'tsx'],
  ['shellscript', 'bash'],
  ['objective-c', 'objectivec'],
  ['dockercompose', 'yaml'],
]);

/** Text in this mode is a document, and is pasted as plain text is. */
const PROSE_MODE = 'markdown';

export function htmlOfEditorCode(text: string, mode: string): string | undefined {
  if (mode === PROSE_MODE) return undefined;
  const language = LANGUAGES.has(mode) ? LANGUAGES.get(mode) : /^[\w+#.-]+$/.exec(mode)?.[0];
  return writeHtml(codeBlockOf(text.replace(/\r\n?/g, '\n'), language));
}
