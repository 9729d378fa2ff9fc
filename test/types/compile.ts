import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'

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
