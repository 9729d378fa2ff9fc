import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

const here = import.meta.dirname

/** Compiles every program in one run. Gives the errors, and the declaration files by name. */
export async function compile(compiler, project) {
  // Inside the workspace, where a declaration's imports are named as they would be for a user.
  mkdirSync(join(here, '.tmp'), { recursive: true })
  const outDir = mkdtempSync(join(here, '.tmp', 'out-'))
  try {
    const args = [join(here, compiler), '-p', project, '--outDir', outDir, '--pretty', 'false']
    const output = await new Promise((resolve, reject) => {
      execFile(process.execPath, args, { cwd: here }, (error, stdout) =>
        error && !stdout ? reject(error) : resolve(stdout),
      )
    })
    const names = readdirSync(outDir, { recursive: true }).filter((name) => name.endsWith('.d.ts'))
    const declarations = new Map(names.map((name) => [name, readFileSync(join(outDir, name), 'utf8')]))
    return { errors: parse(output), declarations }
  } finally {
    rmSync(outDir, { recursive: true })
  }
}

/** A new folder for programs that a test writes. It is inside the workspace, so they can import the package. */
export function programFolder() {
  mkdirSync(join(here, '.tmp'), { recursive: true })
  return mkdtempSync(join(here, '.tmp', 'programs-'))
}

/** Writes the programs, given by file name, to such a folder. Gives TypeScript 7's messages about each. */
export async function messagesAbout(folder, programs) {
  const files = Object.keys(programs)
  for (const file of files) writeFileSync(join(folder, file), programs[file])
  const compilerOptions = { rootDir: '../..', noEmit: true, declaration: false, emitDeclarationOnly: false }
  const project = join(folder, 'tsconfig.json')
  writeFileSync(project, JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: files }))
  const { errors } = await compile('../../node_modules/typescript/bin/tsc', project)
  const messages = Object.fromEntries(files.map((file) => [file, []]))
  for (const { file, message } of errors) {
    const list = messages[basename(file ?? '')]
    if (!list) throw new Error(message)
    list.push(message)
  }
  return messages
}

/** An error goes on over the indented lines that follow it. */
function parse(output) {
  return output
    .split(/\n(?! )/)
    .filter(Boolean)
    .map((message) => {
      const [, file, line] = /^(.+?)\((\d+),\d+\)/.exec(message) ?? []
      return { file, line: Number(line), message }
    })
}

/** The wrong programs. Each `// error: words` comment expects those words about the line below it. */
export function wrongPrograms() {
  return readdirSync(join(here, 'wrong')).map((name) => {
    const lines = readFileSync(join(here, 'wrong', name), 'utf8').split('\n')
    const expected = lines.flatMap((text, index) => {
      const words = /\/\/ error: (.+)/.exec(text)?.[1]
      return words ? [{ line: index + 2, words }] : []
    })
    return { file: `wrong/${name}`, expected }
  })
}
