import { join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import { mainAssets } from './main-assets.ts';
import { projectRoot } from './script.ts';

const common = { configFile: false, logLevel: 'warn', publicDir: false } satisfies InlineConfig;

/** The licences of the libraries in a bundle, for the About dialog. */
const LICENCES = { fileName: 'licences.json' };

/** CommonJS, because a sandboxed preload must be, and because main then starts without the ES module loader. */
function nodeBundle(name: string, input: Record<string, string>): InlineConfig {
  return {
    ...common,
    root: projectRoot,
    ssr: { noExternal: true },
    // The ES module builds of these call namespaces as functions.
    resolve: {
      alias: [{ find: /^(hunspell-asm|emscripten-wasm-loader)$/, replacement: '$1/dist/cjs/index.js' }],
    },
    build: {
      ssr: true,
      minify: true,
      target: 'node20',
      outDir: join('dist', name),
      license: LICENCES,
      rolldownOptions: {
        input,
        external: ['electron'],
        output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
      },
    },
  };
}

export const bundles: readonly InlineConfig[] = [
  {
    ...nodeBundle('main', {
      index: 'main/index.ts',
      'parse-worker': 'main/documents/readings/parse-worker.ts',
      'spelling-worker': 'main/spelling/worker.ts',
    }),
    plugins: [mainAssets],
  },
  nodeBundle('preload', { index: 'preload/index.ts' }),
  {
    ...common,
    root: join(projectRoot, 'renderer'),
    publicDir: 'public',
    build: {
      target: 'chrome130',
      outDir: join(projectRoot, 'dist', 'renderer'),
      emptyOutDir: true,
      license: LICENCES,
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: Infinity,
      reportCompressedSize: false,
      rolldownOptions: {
        input: ['index.html', 'print.html'].map((page) => join(projectRoot, 'renderer', page)),
      },
    },
  },
];

export async function buildAll(): Promise<void> {
  await Promise.all(
    [...bundles, nodeBundle('cli', { deckle: 'build/command.ts' })].map((config) => build(config)),
  );
}

export async function buildEngine(): Promise<void> {
  const options = { ssr: 'shared/index.ts', target: 'es2023', outDir: join('dist', 'engine') };
  await build({ ...common, root: projectRoot, build: options });
}
