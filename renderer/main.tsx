import { render } from 'preact';
import { App } from './ui/app.tsx';
import { startCommands } from './ui/commands.ts';
import { acceptDroppedFiles } from './ui/drop.ts';
import { startSessions } from './ui/sessions.ts';
import { followWorkspace } from './ui/state.ts';
import './ui/styles/theme.css';
import './ui/styles/controls.css';
import './ui/styles/shell.css';
import './ui/styles/panels.css';
import './ui/styles/overlay.css';
import './ui/styles/document.css';

await followWorkspace();
startSessions();
startCommands();
acceptDroppedFiles();
render(<App />, document.body);
