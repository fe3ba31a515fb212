import * as v from 'valibot';

export const ZOOM_STEPS = [50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300] as const;

const pageSetupSchema = v.object({
  paper: v.picklist(['A4', 'A5', 'Letter', 'Legal']),
  margins: v.picklist(['narrow', 'normal', 'wide']),
  isLandscape: v.boolean(),
  hasPageNumbers: v.boolean(),
});

export type PageSetup = v.InferOutput<typeof pageSetupSchema>;

export const settingsSchema = v.object({
  ...pageSetupSchema.entries,
  theme: v.picklist(['system', 'light', 'dark']),
  font: v.picklist(['serif', 'sans', 'mono']),
  pageWidth: v.picklist(['narrow', 'medium', 'wide', 'full']),
  zoom: v.picklist(ZOOM_STEPS),
  vim: v.boolean(),
  autosave: v.boolean(),
  outline: v.boolean(),
  spelling: v.boolean(),
  /** The ids of the dictionaries in use. A word is right if any of them has it. */
  dictionaries: v.array(v.string()),
  /** Signs comments. */
  author: v.string(),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  font: 'serif',
  pageWidth: 'medium',
  zoom: 100,
  vim: false,
  autosave: false,
  outline: false,
  spelling: true,
  dictionaries: ['en-US'],
  author: '',
  paper: 'A4',
  margins: 'normal',
  isLandscape: false,
  hasPageNumbers: true,
};
