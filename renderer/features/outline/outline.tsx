import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { blockEditedBy, countBefore, textBlocksOf } from '../../../shared/editing/text-blocks.ts';
import { isHeading, levelOfHeading } from '../../../shared/features/heading/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { Model } from '../../../shared/model/model.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { AfterPause } from '../../scheduling/pause.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { useModelValue } from '../../session/use-model-value.ts';
import { keepFocus } from '../../widgets/roving-focus.ts';

/** As in outline.css. Rows are of one height so that only those in sight need be drawn. */
const ROW_HEIGHT = 28;
const SPARE_ROWS = 20;
const DELAY_MS = 150;
const MAX_TITLE_LENGTH = 200;

const headingsOf = (model: Model): ModelElement[] =>
  textBlocksOf(model).filter(({ name }) => isHeading(name));

export function Outline({ page: { editor, view } }: PageProps): VNode {
  const { model } = editor;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [headings, setHeadings] = useState(() => headingsOf(model));
  const [topRow, setTopRow] = useState(0);
  const current = useModelValue(model, () => countBefore(headings, model.selection.main.head) - 1);

  useLayoutEffect(() => {
    const listing = new AfterPause(DELAY_MS, () => setHeadings(headingsOf(model)));
    const stopListening = model.onChange(({ batch }) => {
      const block = batch && blockEditedBy(model, batch);
      if (batch && (!block || isHeading(block.name))) listing.request();
    });
    return () => {
      stopListening();
      listing.cancel();
    };
  }, [model]);

  useLayoutEffect(() => {
    const element = list.current;
    const top = current * ROW_HEIGHT;
    if (element && (top < element.scrollTop || top + ROW_HEIGHT > element.scrollTop + element.clientHeight))
      element.scrollTop = top - element.clientHeight / 2;
  }, [current]);

  function goTo(index: number): void {
    const heading = headings[index];
    if (!heading?.isAttached()) return;
    model.change((writer) => writer.setSelection(heading, 0));
    view.scrollTo(ModelPosition.at(heading), 'top');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const index = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: headings.length - 1 }[
      event.key
    ];
    if (index !== undefined) goTo(index);
    else if (event.key === 'Enter' || event.key === 'Escape') view.focus();
    else return;
    event.preventDefault();
  }

  const first = Math.max(topRow - SPARE_ROWS, 0);
  const rows = headings.slice(first, topRow + Math.ceil(innerHeight / ROW_HEIGHT) + SPARE_ROWS);
  const topLevel = headings.reduce(
    (level, heading) => Math.min(level, levelOfHeading(heading.name) || level),
    6,
  );
  return (
    <nav class="side outline" aria-label="Outline" data-area>
      <h2>Outline</h2>
      {headings.length === 0 && <p class="side-hint">Headings appear here.</p>}
      <div
        ref={list}
        role="listbox"
        aria-label="Headings"
        aria-activedescendant={rows[current - first] && `${id}-${current}`}
        hidden={headings.length === 0}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
      >
        <div style={{ height: `${headings.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
          {rows.map((heading, row) => (
            <div
              key={first + row}
              id={`${id}-${first + row}`}
              role="option"
              dir="auto"
              aria-selected={first + row === current}
              style={{ '--depth': levelOfHeading(heading.name) - topLevel }}
              onMouseDown={keepFocus}
              onClick={() => {
                goTo(first + row);
                view.focus();
              }}
            >
              {heading.getFlatText(0, MAX_TITLE_LENGTH).replaceAll('\uFFFC', '').trim() || '(No text)'}
            </div>
          ))}
        </div>
      </div>
    </nav>
  );
}
