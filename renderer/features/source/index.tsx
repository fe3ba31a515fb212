import type { VNode } from 'preact';
import { FORMAT_TRAITS } from '../../../shared/formats.ts';
import type { SessionProps } from '../../session/session.ts';
import { activeSession } from '../../session/sessions.ts';
import { documents, send } from '../../session/workspace.ts';
import type { Face } from '../../shell/face.ts';
import { Banner } from '../../widgets/banner.tsx';
import { SourceSwitch } from './source-switch.ts';
import './source.css';

export const sourceFace: Face = {
  actions: { toggleSource: () => activeSession.value?.parts.get(SourceSwitch).toggle() },
  states: {
    toggleSource() {
      const session = activeSession.value;
      return {
        isEnabled: !!session && FORMAT_TRAITS[session.format].markup !== null,
        isOn: session?.parts.get(SourceSwitch).isOn.value ?? false,
      };
    },
  },
  slots: { banner: ProblemBanner },
};

function ProblemBanner({ session }: SessionProps): VNode | null {
  const problem = documents.value[session.document]?.status?.sourceProblem;
  if (!problem) return null;
  const source = session.parts.get(SourceSwitch);
  return (
    <Banner
      isWarning
      text={`What was typed in the source view cannot be read. ${problem}`}
      actions={{
        ...(!source.isOn.value && { 'Show Source': () => source.toggle() }),
        'Take It Back': () => send({ type: 'source', tab: session.tab, message: { type: 'revert' } }),
      }}
    />
  );
}
