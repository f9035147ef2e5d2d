// A lint rule that reads the order of the folders from .oxlintrc.json, so that it is said once.
import { dirname, join, relative, sep } from 'node:path';

const WEB = 'apps/web/src';
const ENTRIES = ['app', 'starter'];

/** @type {(from: string, source: string) => string | undefined} */
function pathOf(from, source) {
  if (source.startsWith('.')) return join(dirname(from), source).split(sep).join('/');
  if (source.startsWith('@/')) return `${WEB}${source.slice(1)}`;
  return /^@state-lab\/(api|web)/.test(source) ? source.replace('@state-lab', 'apps') : undefined;
}

/** @type {(from: string, to: string, order: string[]) => string | undefined} */
function faultOf(from, to, order) {
  const [[root, app, , layer = '', part], [toRoot, toApp, , toLayer = '', toPart = '']] = [
    from.split('/'),
    to.split('/'),
  ];
  if (toRoot === 'apps' && (root !== 'apps' || app !== toApp)) {
    return 'The apps meet only in packages/.';
  }
  if (!from.startsWith(WEB) || !to.startsWith(WEB)) return undefined;

  if ((layer === 'mocks') !== (toLayer === 'mocks') && !ENTRIES.includes(layer)) {
    return 'Only the entry uses the mock, which needs only packages/shared.';
  }
  if (order.includes(toLayer) && order.indexOf(toLayer) < order.indexOf(layer)) {
    return `Imports run down the layers: ${order.join(', ')}.`;
  }
  if (
    layer === 'implementations' &&
    toLayer === layer &&
    toPart !== part &&
    toPart !== 'environment'
  ) {
    return 'No implementation imports another.';
  }
  return undefined;
}

/**
 * @typedef {{ source?: { value?: unknown } | null }} Import
 * @typedef {{ filename: string, options: string[][], report: (fault: { node: Import, message: string }) => void }} Context
 */
const order = {
  meta: { schema: [{ type: 'array' }] },
  /** @param {Context} context */
  create(context) {
    const from = relative(process.cwd(), context.filename).split(sep).join('/');
    /** @param {Import} node */
    function check(node) {
      const to = typeof node.source?.value === 'string' && pathOf(from, node.source.value);
      const message = to && faultOf(from, to, context.options[0] ?? []);
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default { meta: { name: 'layers' }, rules: { order } };
