/** Gives a typed address the scheme that was left out. What may be a file's name stays relative. */
export function completeAddress(typed: string): string {
  if (/^[^\s/:@]+@[^\s/:@]+\.\w+$/.test(typed)) return `mailto:${typed}`;
  const isHost =
    /^(?:www\.[\w.-]+|[\w-][\w.-]*\.(?:com|org|net|edu|gov|io|dev|app|info|co|eu|uk|de|fr|jp|cn))(?::\d+)?(?:[/?#]|$)/i;
  return isHost.test(typed) ? `https://${typed}` : typed;
}
