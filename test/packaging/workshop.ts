import { execFile } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'

export const repository = join(import.meta.dirname, '../..')

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** A package at the version that the lockfile names, so that a new release cannot break these tests. */
export const locked = (name) =>
  `${name}@${readJson(repository, 'node_modules', name, 'package.json').version}`

export const compilers = {
  current: join(repository, 'node_modules/typescript/bin/tsc'),
  oldest: join(repository, 'test/node_modules/typescript5/bin/tsc'),
}

/** Lends a project the workspace's copies of these packages, which is quicker than installing them. */
export function link(project, names) {
  for (const name of names) {
    const path = join(project, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(realpathSync(join(repository, 'node_modules', name)), path)
  }
}

// A user's shell has nothing that leads back to this workspace.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(node_path|git_|test_|npm_(package|lifecycle)_|(pnpm|npm)_config_verify)/i.test(name),
  ),
)
env.PATH = process.env.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules/.bin'))
  .join(':')

/** Gives the standard output, or rejects with all that the command printed. */
export function run(cwd, command, ...args): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(Object.assign(error, { message: `${error.message}\n${stdout}` }))
      else resolve(stdout)
    }).stdin.end()
  })
}

/** A folder outside the checkout, with the working tree as a git repository and as a tarball. */
export class Workshop {
  folder = mkdtempSync(join(tmpdir(), 'scopewire-packaging-'))
  source = join(this.folder, 'source')
  gitUrl = `git+${pathToFileURL(this.source)}`
  tarball = join(this.folder, `scopewire-${readJson(repository, 'package.json').version}.tgz`)

  async prepare() {
    const { source } = this
    const listed = await run(
      repository,
      'git',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    )
    for (const path of listed.split('\0')) {
      if (path && existsSync(join(repository, path))) cpSync(join(repository, path), join(source, path))
    }
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
    await run(source, 'git', 'init')
    await run(source, 'git', 'add', '.')
    await run(source, 'git', ...identity, 'commit', '--quiet', '--no-gpg-sign', '-m', 'Snapshot')

    // As in a checkout where a source file was deleted after a build.
    mkdirSync(join(source, 'packages/core/dist'))
    writeFileSync(join(source, 'packages/core/dist/stale.js'), '')
    symlinkSync(join(repository, 'node_modules'), join(source, 'node_modules'))
    await run(source, 'npm', 'pack', '--pack-destination', this.folder)
  }

  /** A new project that holds the programs of a folder beside this file. */
  project(name, programs = 'app') {
    const project = join(this.folder, name)
    cpSync(join(import.meta.dirname, programs), project, { recursive: true })
    writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true }))
    return project
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true })
  }
}
