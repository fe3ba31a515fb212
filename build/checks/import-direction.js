// An ESLint rule that keeps imports pointing one way, between processes and inside each.
import { dirname, relative, resolve, sep } from 'node:path';

/** Each process's layers, top first. A file belongs to the first that matches, and imports from none above its own. */
const LAYERS = {
  shared: [
    /^catalogue\//,
    /^(index\.ts|protocol\/|vim\/)/,
    /^(features|markdown)\//,
    /^(editor\.ts|commands|sync)/,
    /^(editing|conversion)\//,
    /^model\/(model|writer)\.ts/,
    /^(selection|view|html)\//,
    /^schema\//,
    /^model\//,
    /^/,
  ],
  main: [
    /^(index\.ts|app\/)/,
    /^ipc\//,
    /^actions\//,
    /^windows\//,
    /^workspace\//,
    /^(print|cli)\//,
    /^(documents|spelling)\//,
    /^formats\//,
    /^files\//,
  ],
  renderer: [
    /^[^/]+$/,
    /^features\//,
    /^shell\//,
    /^session\//,
    /^input\//,
    /^dom\//,
    /^(widgets|scheduling)\//,
  ],
  preload: [/^/],
};

/** The engine's classes refer to each other in circles, so in `shared` a type may come from above. */
const TYPES_GO_ANYWHERE = 'shared';
/** These parts of the renderer know no feature. `shared/features/index.ts` only makes an editor for a format. */
const FEATURELESS = /^renderer\/(shell|session|input|dom|widgets|scheduling)\//;
const FEATURE = /^shared\/features\/[^/]+\//;

function locate(path) {
  const [process, ...rest] = path.split('/');
  return (
    LAYERS[process] && { process, layer: LAYERS[process].findIndex((layer) => layer.test(rest.join('/'))) }
  );
}

/** The id of the message that says what is wrong with an import, if anything is. */
function faultOf(file, target, isTypeOnly) {
  const [from, to] = [locate(file), locate(target)];
  if (!from || !to) return undefined;
  if (from.layer < 0) return 'unplaced';
  if (from.process === to.process)
    return to.layer < from.layer && !(isTypeOnly && from.process === TYPES_GO_ANYWHERE) ? 'layer' : undefined;
  if (to.process !== 'shared') return 'process';
  if (file.startsWith('renderer/widgets/')) return 'widget';
  return FEATURELESS.test(file) && FEATURE.test(target) ? 'feature' : undefined;
}

export const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      process: 'A process imports only from itself and from shared.',
      layer: '{{target}} lies above this file.',
      feature: 'This folder names no feature. Give the feature a hook or a slot instead.',
      widget: 'A widget knows no document, so it imports nothing from shared.',
      unplaced: 'This folder is in no layer. Add it to build/checks/import-direction.js.',
    },
  },
  create(context) {
    const projectPath = (path) => relative(context.cwd, path).replaceAll(sep, '/');

    function check(node) {
      const specifier = node.source?.value;
      if (typeof specifier !== 'string' || !specifier.startsWith('.')) return;
      const target = projectPath(resolve(dirname(context.filename), specifier));
      const isTypeOnly = node.importKind === 'type' || node.exportKind === 'type';
      const messageId = faultOf(projectPath(context.filename), target, isTypeOnly);
      if (messageId) context.report({ node, messageId, data: { target } });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
