import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { ignore } from '../support/world.js'

export function cursors(world) {
  const { insert, cursor } = world.library
  const { series } = world.server
  const readOnly = { readOnly: true }
  const LINE = 91

  /** A response body of `count` rows. `progress.rows` counts those taken from the database so far. */
  const lines = (tx, count, { progress = { rows: 0 }, width } = {}) =>
    Readable.from(
      (async function* () {
        for await (const row of await cursor(tx, series(count, width))) {
          progress.rows++
          yield `${row.text}\n`
        }
      })(),
    )

  test('readOnly streams a cursor to its end', async () => {
    const { status, text } = await world.request(({ tx }) => lines(tx, 5000), readOnly)
    expect([status, text.length]).toEqual([200, 5000 * LINE])
  })

  test('a cursor keeps pace with a slow client, and ends when that leaves', async () => {
    const progress = { rows: 0 }
    const response = await fetch(await world.serve(({ tx }) => lines(tx, 1_000_000, { progress }), readOnly))
    let before
    do {
      before = progress.rows
      await sleep(100)
    } while (progress.rows > before)
    expect(progress.rows).toBeLessThan(500_000)
    await response.body.cancel()
  })

  test('a connection that is lost under a cursor cuts the response short', async () => {
    // The loss shows only after the rows in the socket's buffers have been read. Wide rows make those few.
    const url = await world.serve(({ tx }) => lines(tx, 100_000, { width: 4000 }), readOnly)
    const response = await fetch(url)
    await world.dropConnections()
    await expect(response.text()).rejects.toThrow()
  })

  test('a short cursor in a writing transaction completes', async () => {
    const { text } = await world.request(({ tx }) => insert(tx, 1).then(() => lines(tx, 200)))
    expect([text.length, await world.stored()]).toEqual([200 * LINE, [1]])
  })

  test('a long cursor in a writing transaction fails by name', async () => {
    const response = await world.request(({ tx }) => insert(tx, 1).then(() => lines(tx, 200_000)))
    expect(response).toMatchObject({ status: 500, code: 'SW_OPEN_CURSOR' })
    expect(await world.stored()).toEqual([])
  })

  test.skipIf(world.isAmbient)('a cursor that is opened after the commit is refused', async () => {
    const response = await world.request(async ({ tx }, { scope }) => {
      await insert(tx, 1)
      await scope.commit()
      await expect(lines(tx, 10).forEach(ignore)).rejects.toThrow()
    })
    expect(response.text).toBe('done')
  })
}
