import { transformSync as swc } from '@swc/core'
import { transformSync as esbuild } from 'esbuild'
import ts from 'typescript5'

const tsc = (source, target, options = {}) =>
  ts.transpileModule(source, { compilerOptions: { target, module: 'commonjs', ...options } }).outputText

const viaEsbuild = (source, options) => esbuild(source, { loader: 'ts', format: 'cjs', ...options }).code

const viaSwc = (source, target, minify = false, transform = {}) =>
  swc(source, {
    swcrc: false,
    minify,
    module: { type: 'commonjs' },
    jsc: {
      target,
      parser: { syntax: 'typescript', decorators: true },
      transform: { decoratorVersion: '2022-03', ...transform },
      ...(minify && { minify: { compress: true, mangle: true } }),
    },
  }).code

/** Each turns a TypeScript module into CommonJS. */
export const compilers = {
  'tsc es2022': (source) => tsc(source, 'es2022'),
  'tsc es2017': (source) => tsc(source, 'es2017'),
  'tsc es2015': (source) => tsc(source, 'es2015'),
  'tsc es5': (source) => tsc(source, 'es5'),
  'tsc es2022, legacy decorators': (source) => tsc(source, 'es2022', { experimentalDecorators: true }),
  'tsc es2015, minified': (source) => viaEsbuild(tsc(source, 'es2015'), { minify: true }),
  'tsc es5, minified': (source) => viaEsbuild(tsc(source, 'es5'), { minify: true, target: 'es5' }),
  'esbuild es2022': (source) => viaEsbuild(source, { target: 'es2022' }),
  'esbuild es2015': (source) => viaEsbuild(source, { target: 'es2015' }),
  'esbuild es2022, minified': (source) => viaEsbuild(source, { target: 'es2022', minify: true }),
  'esbuild es2015, minified': (source) => viaEsbuild(source, { target: 'es2015', minify: true }),
  'esbuild es2022, keepNames': (source) =>
    viaEsbuild(source, { target: 'es2022', minify: true, keepNames: true }),
  'swc es2022': (source) => viaSwc(source, 'es2022'),
  'swc es2015': (source) => viaSwc(source, 'es2015'),
  'swc es5': (source) => viaSwc(source, 'es5'),
  'swc es2022, legacy decorators': (source) =>
    viaSwc(source, 'es2022', false, { legacyDecorator: true, decoratorVersion: '2021-12' }),
  'swc es2022, minified': (source) => viaSwc(source, 'es2022', true),
  'swc es2015, minified': (source) => viaSwc(source, 'es2015', true),
  'swc es5, minified': (source) => viaSwc(source, 'es5', true),
}

/** Runs a CommonJS text and gives its exports. */
export function load(code, globals = {}) {
  const module = { exports: {} }
  new Function('module', 'exports', ...Object.keys(globals), code)(
    module,
    module.exports,
    ...Object.values(globals),
  )
  return module.exports
}
