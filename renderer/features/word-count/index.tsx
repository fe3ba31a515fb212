import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { WordCount } from '../../../shared/features/word-count/word-count.ts';
import { AfterPause } from '../../scheduling/pause.ts';
import type { Session, SessionProps } from '../../session/session.ts';
import type { Face } from '../../shell/face.ts';

const DELAY_MS = 250;
const SLICE_MS = 6;

export const wordCountFace: Face = { slots: { status: WordCountLabel } };

/** Each document is counted once, however often its tab is shown. */
class SessionWordCount extends WordCount {
  constructor({ editor }: Session) {
    super(editor.model);
  }
}

function WordCountLabel({ session }: SessionProps): VNode {
  const { model } = session.editor;
  const [label, setLabel] = useState('');
  useEffect(() => {
    const counter = session.parts.get(SessionWordCount);
    let nextSlice: number | undefined;

    function work(steps: ReturnType<WordCount['count']>): void {
      const end = performance.now() + SLICE_MS;
      let step = steps.next();
      while (!step.done && performance.now() < end) step = steps.next();
      if (step.done) setLabel(describe(step.value));
      else nextSlice = setTimeout(work, 0, steps);
    }

    const counting = new AfterPause(DELAY_MS, () => work(counter.count()));
    const stopListening = model.onChange(() => {
      clearTimeout(nextSlice);
      counting.request();
    });
    counting.request();
    return () => {
      stopListening();
      counting.cancel();
      clearTimeout(nextSlice);
      setLabel('');
    };
  }, [model]);
  return <span class="word-count">{label}</span>;
}

function describe({ total, selected }: { total: number; selected: number }): string {
  const words = `${total.toLocaleString()} ${total === 1 ? 'word' : 'words'}`;
  return selected > 0 ? `${selected.toLocaleString()} of ${words}` : words;
}
