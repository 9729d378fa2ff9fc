import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
const scratch = fileURLToPath(new URL('../.tmp', import.meta.url))

// Without a tsconfig.json of its own, a project would get this package's, whose paths lead to the source.
const defaults = { 'package.json': '{ "type": "module" }', 'tsconfig.json': '{}' }

/** A folder of files that can import `scopewire`, and the built command run in it. */
export function project(files = {}) {
  mkdirSync(scratch, { recursive: true })
  const cwd = mkdtempSync(join(scratch, 'a project '))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const [name, content] of Object.entries({ ...defaults, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), content)
  }
  const run = (...args) =>
    new Promise((resolve) => {
      execFile(process.execPath, [bin, ...args], { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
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
