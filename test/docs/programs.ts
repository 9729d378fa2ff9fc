import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { generatePrisma } from '../../packages/db/test/support/prisma.js'
import type { Block } from './blocks.js'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

/** Node's flags for a program that makes a PGlite database. */
export const QUICK_PGLITE = [
  '--liftoff-only',
  '--import',
  new URL('../support/quick-pglite.js', import.meta.url).href,
]

const compilerOptions = {
  strict: true,
  module: 'nodenext',
  moduleDetection: 'force',
  target: 'es2023',
  lib: ['es2023', 'esnext.disposable'],
  types: ['node'],
  skipLibCheck: true,
  sourceMap: true,
  rootDir: '.',
}

// These change a framework's types for a whole program, so each such block is a project of its own.
const AUGMENTS = /\bdeclare\s+(module|global)\b|['"](@fastify\/awilix|awilix-express)['"]/

/** Blocks as files in a folder under `test`, where their imports resolve. */
export class Programs {
  readonly #folder: string
  readonly #blocks: readonly Block[]
  #diagnostics: string[] = []

  constructor(blocks: readonly Block[]) {
    const parent = join(repository, 'test/.tmp')
    mkdirSync(parent, { recursive: true })
    this.#folder = mkdtempSync(join(parent, 'docs-'))
    this.#blocks = blocks
  }

  /** Generates the client that blocks import from the schema's `output`. */
  generate(prismaSchema: Block): Promise<void> {
    return generatePrisma(this.#folder, prismaSchema.code)
  }

  /** One run of tsc for all. An error in a block is kept for `check`; any other is thrown. */
  async compile(): Promise<void> {
    for (const block of this.#blocks) {
      // Padded, so that line numbers are the page's.
      this.#write(`${this.#name(block)}.ts`, '\n'.repeat(block.line) + block.code)
    }
    const groups = [
      this.#blocks.filter(({ code }) => !AUGMENTS.test(code)),
      ...this.#blocks.filter(({ code }) => AUGMENTS.test(code)).map((block) => [block]),
    ].filter((group) => group.length > 0)
    const projects = groups.map((group, index) => {
      const files = group.map((block) => `${this.#name(block)}.ts`)
      return this.#write(`tsconfig.${index}.json`, JSON.stringify({ compilerOptions, files }))
    })
    const tsc = join(repository, 'node_modules/typescript/bin/tsc')
    const { failure, output } = await this.#node([tsc, '-b', '--pretty', 'false', ...projects], 240_000)
    this.#diagnostics = output.split(/\n(?=\S)/).filter((text) => text.trim())
    const isExplained =
      this.#diagnostics.length > 0 && this.#diagnostics.every((d) => /^block-\d+\.ts/.test(d))
    if (failure && !isExplained) throw new Error(`tsc ${failure}:\n${this.#onPages(output)}`)
  }

  checkCompiles(block: Block): void {
    const errors = this.#diagnostics.filter((text) => text.startsWith(`${this.#name(block)}.ts`))
    if (errors.length === 0) return
    throw new Error(`${block.page}:${block.line} does not compile:\n${this.#onPages(errors.join('\n'))}`)
  }

  /** Rejects unless the block compiled, ran without an error and ended by itself. */
  async check(block: Block, { timeoutMs = 50_000, env = {} } = {}): Promise<void> {
    this.checkCompiles(block)
    const { failure, output } = await this.#node(
      [
        ...(block.code.includes('PGlite') ? QUICK_PGLITE : []),
        '--enable-source-maps',
        `${this.#name(block)}.js`,
      ],
      timeoutMs,
      env,
    )
    if (failure) throw new Error(`${block.page}:${block.line} ${failure}:\n${this.#onPages(output)}`)
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true, force: true })
  }

  #name(block: Block): string {
    return `block-${this.#blocks.indexOf(block)}`
  }

  #write(name: string, text: string): string {
    writeFileSync(join(this.#folder, name), text)
    return name
  }

  #onPages(output: string): string {
    return output
      .replaceAll(`${this.#folder}/`, '')
      .replace(/block-(\d+)\.ts\((\d+),(\d+)\)/g, 'block-$1.ts:$2:$3')
      .replace(/block-(\d+)\.ts/g, (file, index) => this.#blocks[index]?.page ?? file)
  }

  #node(args: string[], timeout: number, variables = {}): Promise<{ failure?: string; output: string }> {
    return new Promise((resolve) => {
      const env = { ...process.env, ...variables }
      const options = { cwd: this.#folder, env, timeout, killSignal: 'SIGKILL', maxBuffer: 2 ** 24 } as const
      const child = execFile(process.execPath, args, options, (error, stdout, stderr) => {
        const output = stdout + stderr
        if (!error) resolve({ output })
        else if (error.killed) resolve({ failure: `did not end within ${timeout} ms`, output })
        else if (error.code === 13) resolve({ failure: 'awaits a promise that never settles', output })
        else resolve({ failure: `exited with ${error.code ?? error.signal}`, output })
      })
      child.stdin?.end()
    })
  }
}
