import { h } from 'preact';
import { settings } from '../../session/workspace.ts';
import type { Face } from '../../shell/face.ts';
import { Outline } from './outline.tsx';
import './outline.css';

export const outlineFace: Face = {
  states: { toggleOutline: () => ({ isOn: settings.value.outline }) },
  slots: { start: (props) => settings.value.outline && h(Outline, props) },
};
