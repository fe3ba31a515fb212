import { useEffect, useState } from 'preact/hooks';
import { reportError } from './workspace.ts';

/** Loads when the component appears, and when one of `inputs` changes. Undefined at first. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  inputs: readonly unknown[] = [],
): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => void load().then(setValue, reportError), inputs);
  return value;
}
