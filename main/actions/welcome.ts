import type { CommandId } from '../../shared/catalogue/commands.ts';
import { shortcutLabel } from '../../shared/catalogue/shortcuts.ts';

export function welcomePage(isMac: boolean): string {
  const keys = (id: CommandId): string => `<code>${shortcutLabel(id, isMac)}</code>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>Welcome to Deckle</title>
</head>
<body>
<h1>Welcome to Deckle</h1>
<p>Deckle edits the documents you already have: Markdown, HTML, Word and plain text. This page is a document too, so go ahead and type in it.</p>
<h2>What to expect</h2>
<ul>
<li><strong>It changes only what you changed.</strong> Fix one word and save, and the file differs by that word.</li>
<li><strong>It loses nothing.</strong> After a crash your unsaved edits are back, and each save keeps the version it replaces.</li>
<li><strong>It edits like a code editor.</strong> Select a word and press ${keys('selectNextOccurrence')} to add a caret at the next one.</li>
</ul>
<h2>Where to start</h2>
<p>Open a file with ${keys('open')} or drop one on this window. Start a new document with ${keys('new')}. ${keys('palette')} finds any command, and ${keys('shortcuts')} lists the shortcuts.</p>
<blockquote>
<p>A <em>deckle</em> is the wooden frame that gives a handmade sheet of paper its edge.</p>
</blockquote>
</body>
</html>
`;
}
