import { useEffect, useState } from 'preact/hooks';
import { reportError } from './state.ts';

/** Loads once, when the component appears. Undefined until then. */
export function useLoaded<Value>(load: () => Promise<Value>): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => void load().then(setValue, reportError), []);
  return value;
}
