import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
const scratch = fileURLToPath(new URL('../.tmp', import.meta.url))

// Without a tsconfig.json of its own, a project would get this package's, whose paths lead to the source.
const defaults = { 'package.json': '{ "type": "module" }', 'tsconfig.json': '{}' }

/**
 * A folder of files that can import `scopewire`, and the built command run in it. It sees this repository's
 * packages, unless `packages` lists the only ones to install, by their paths from the repository.
 */
export function project(files = {}, packages = undefined) {
  mkdirSync(scratch, { recursive: true })
  const cwd = mkdtempSync(join(packages ? tmpdir() : scratch, 'a project '))
  if (packages) mkdirSync(join(cwd, 'node_modules'))
  for (const [name, path] of Object.entries(packages ?? {})) {
    symlinkSync(realpathSync(join(scratch, '../../..', path)), join(cwd, 'node_modules', name), 'junction')
  }
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const [name, content] of Object.entries({ ...defaults, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), content)
  }
  // `pnpm exec` sets NODE_PATH, through which a project would find every package of the workspace.
  const env = { ...process.env, NODE_PATH: '' }
  const run = (...args) =>
    new Promise((resolve) => {
      execFile(process.execPath, [bin, ...args], { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
        resolve({ code: error ? error.code : 0, stdout, stderr }),
      )
    })
  return { cwd, run }
}

/** A module whose root has these registrations. */
export const rootOf = (registrations, more = '') => `
import { asFunction, asValue } from 'awilix'
import { all, compose, input, keyed, lazy, scoped, singleton, transient } from 'scopewire'
export const root = compose(${registrations})
${more}`
