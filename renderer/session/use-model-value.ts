import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { Model } from '../../shared/model/model.ts';

/** Reads something cheap from the model, and draws the component again only when that has changed. */
export function useModelValue<Value>(model: Model, read: () => Value): Value {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const value = read();
  const latest = useRef({ read, value });
  latest.current = { read, value };
  useLayoutEffect(
    () => model.onChange(() => latest.current.read() === latest.current.value || redraw(undefined)),
    [model],
  );
  return value;
}
