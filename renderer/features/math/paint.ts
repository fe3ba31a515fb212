let typesetter: typeof import('./typeset.ts') | undefined;

export async function loadTypesetter(): Promise<void> {
  typesetter ??= await import('./typeset.ts');
}

/** The element shows the source until the typesetter has loaded, and for good if the source is broken. */
export function paintMath(element: HTMLElement, source: string, isBlock: boolean): void {
  element.textContent = source;
  const placeholder = element.firstChild;
  if (typesetter) typesetter.typeset(element, source, isBlock);
  else
    void loadTypesetter().then(
      () => element.firstChild === placeholder && paintMath(element, source, isBlock),
    );
}
