#!/usr/bin/env node
import { Failure } from './failure.js'
import { main } from './main.js'
import { printableLines } from './text.js'

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return
  process.stderr.write(`scopewire: Cannot write the output: ${error.message}\n`)
  process.exit(2)
})

// Setting the code instead of exiting lets a slow pipe take all of the output.
try {
  const { output, exitCode } = await main(process.argv.slice(2))
  process.exitCode = exitCode
  process.stdout.write(output)
} catch (error) {
  const message = error instanceof Failure ? error.message : String((error as Error).stack)
  process.exitCode = 2
  process.stderr.write(`scopewire: ${printableLines(message)}\n`)
}
