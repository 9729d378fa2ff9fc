import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const repository = join(import.meta.dirname, '../..')

const DOC_COMMENT = /\/\*\*.*?\*\//gs
const COMMENT_MARGIN = /^ *\* ?/gm
/** The tag, and the code of the fenced block that follows it, if one does. */
const EXAMPLE = /@example\b(?:.*\n```ts\n([\s\S]+?)\n```)?/g

const countLines = (text) => text.split('\n').length

/** The examples in one file's doc comments. `line` is that of the tag, and `code` is missing if no block follows. */
export function examplesIn(source) {
  return [...source.matchAll(DOC_COMMENT)].flatMap(({ 0: comment, index: commentStart }) => {
    const text = comment.replaceAll(COMMENT_MARGIN, '')
    const linesBefore = countLines(source.slice(0, commentStart)) - 1
    return [...text.matchAll(EXAMPLE)].map(({ 1: code, index }) => ({
      line: linesBefore + countLines(text.slice(0, index)),
      code,
    }))
  })
}

/** The examples in the source of every package. */
export function allExamples() {
  const files = readdirSync(join(repository, 'packages')).flatMap((name) =>
    readdirSync(join(repository, 'packages', name, 'src'), { recursive: true })
      .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
      .map((file) => `packages/${name}/src/${file}`),
  )
  return files.flatMap((file) =>
    examplesIn(readFileSync(join(repository, file), 'utf8')).map((example) => ({ file, ...example })),
  )
}
