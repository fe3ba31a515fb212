/**
 * Releasing Alt focuses the menu bar unless the window saw another key meanwhile, and it sees neither clicks nor
 * keys that the page handled. So after either, the page takes the release too.
 */
export function keepAltFromMenuBar(): void {
  let wasUsed = false;
  const options = { capture: true };
  addEventListener('keydown', ({ key, repeat }) => (wasUsed = key !== 'Alt' || (repeat && wasUsed)), options);
  addEventListener('mousedown', () => (wasUsed = true), options);
  addEventListener(
    'keyup',
    (event) => {
      if (event.key === 'Alt' && wasUsed) event.preventDefault();
    },
    options,
  );
}
