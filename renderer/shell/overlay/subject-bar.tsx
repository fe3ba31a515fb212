import type { VNode } from 'preact';
import { Floating } from '../../widgets/floating.tsx';
import { moveFocus } from '../../widgets/roving-focus.ts';
import type { Subject } from './subject.ts';

export function SubjectBar({ subject: { label, box, side, align, controls } }: { subject: Subject }): VNode {
  return (
    <Floating key={label} beside={box} side={side} align={align}>
      <div
        class="subject-bar"
        role="toolbar"
        aria-label={label}
        data-area
        onKeyDown={(event) => moveFocus(event, 'button:enabled', 'horizontal')}
      >
        {controls}
      </div>
    </Floating>
  );
}
