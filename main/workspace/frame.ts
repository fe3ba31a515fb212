import * as v from 'valibot';

const pixels = v.pipe(v.number(), v.integer());

export const frameSchema = v.object({
  width: pixels,
  height: pixels,
  x: v.optional(pixels),
  y: v.optional(pixels),
  isMaximized: v.optional(v.boolean()),
});

export type Frame = v.InferOutput<typeof frameSchema>;
type Bounds = Omit<Frame, 'isMaximized'>;

const DEFAULT_SIZE = { width: 1080, height: 820 };
/** How much of the title bar must be on a screen for the window to be picked up by it. */
const GRIP = 60;

/** Keeps a remembered frame usable when the screens have changed since. */
export function fitFrame(
  { x, y, width, height }: Frame = DEFAULT_SIZE,
  screens: readonly Required<Bounds>[],
): Bounds {
  const home = screens.find(
    (area) =>
      x !== undefined &&
      y !== undefined &&
      x + width >= area.x + GRIP &&
      x <= area.x + area.width - GRIP &&
      y >= area.y &&
      y <= area.y + area.height - GRIP,
  );
  const area = home ?? screens[0] ?? { width, height };
  return { ...(home && { x, y }), width: Math.min(width, area.width), height: Math.min(height, area.height) };
}
