export interface Block {
  /** The page's path from the repository root. */
  page: string
  /** The line of the opening fence. */
  line: number
  code: string
}

const FENCE = /^\s*(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/

/** The blocks of a Markdown page that are in `wanted`, by default TypeScript. */
export function blocksOf(page: string, markdown: string, wanted = /^(ts|typescript)$/i): Block[] {
  const blocks: Block[] = []
  const lines = markdown.split(/\r?\n/)
  let open: { fence: string; language: string; line: number } | undefined
  for (const [index, text] of lines.entries()) {
    const [, fence, language = ''] = FENCE.exec(text) ?? []
    if (!fence) continue
    if (!open) open = { fence, language, line: index + 1 }
    else if (!language && fence.startsWith(open.fence)) {
      if (wanted.test(open.language)) {
        blocks.push({ page, line: open.line, code: lines.slice(open.line, index).join('\n') })
      }
      open = undefined
    }
  }
  if (open) throw new Error(`${page}:${open.line} opens a code block that is never closed.`)
  return blocks
}
