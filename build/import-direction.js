// An ESLint rule that keeps imports pointing one way, between processes and inside the engine.
import { dirname, relative, resolve, sep } from 'node:path';

const PROCESSES = ['main', 'preload', 'renderer', 'shared'];

/** The layers of `shared`, top first. A file belongs to the first that matches; helpers lie below them all. */
const LAYERS = [
  /^shared\/(index\.ts|protocol\/|vim\/)/,
  /^shared\/features\//,
  /^shared\/(editor\.ts|commands|sync)/,
  /^shared\/(editing|conversion)\//,
  /^shared\/model\/(model|writer)\.ts/,
  /^shared\/(selection|view|html)\//,
  /^shared\/schema\//,
  /^shared\/model\//,
  /^shared\//,
];

const layerOf = (path) => LAYERS.findIndex((layer) => layer.test(path));
const processOf = (path) => PROCESSES.find((name) => path.startsWith(`${name}/`));

export const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      process: '{{from}} may import only from itself and from shared.',
      layer: '{{target}} lies above this file; only its types may be imported.',
    },
  },
  create(context) {
    const projectPath = (path) => relative(context.cwd, path).replaceAll(sep, '/');
    const file = projectPath(context.filename);
    const from = processOf(file);

    function check(node) {
      const specifier = node.source?.value;
      if (!from || typeof specifier !== 'string' || !specifier.startsWith('.')) return;
      const target = projectPath(resolve(dirname(context.filename), specifier));
      const to = processOf(target);
      const isTypeOnly = node.importKind === 'type' || node.exportKind === 'type';
      if (to && to !== from && to !== 'shared') {
        context.report({ node, messageId: 'process', data: { from } });
      } else if (from === 'shared' && !isTypeOnly && layerOf(target) < layerOf(file)) {
        context.report({ node, messageId: 'layer', data: { target } });
      }
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
