import * as v from 'valibot';

export const ZOOM_STEPS = [50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300] as const;

export const settingsSchema = v.object({
  theme: v.picklist(['system', 'light', 'dark']),
  font: v.picklist(['serif', 'sans', 'mono']),
  pageWidth: v.picklist(['narrow', 'medium', 'wide', 'full']),
  zoom: v.picklist(ZOOM_STEPS),
  vim: v.boolean(),
  autosave: v.boolean(),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  font: 'serif',
  pageWidth: 'medium',
  zoom: 100,
  vim: false,
  autosave: false,
};
