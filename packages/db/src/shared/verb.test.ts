import { expect, test } from 'vitest'
import { modeIn, savepointIn, verbOf } from './verb.js'

const statements = {
  begin: ['BEGIN', 'begin work', 'BEGIN ISOLATION LEVEL SERIALIZABLE', 'START TRANSACTION READ ONLY'],
  commit: ['COMMIT;', 'END', '/* done */ commit transaction', 'COMMIT AND CHAIN'],
  rollback: ['ROLLBACK', 'abort', '-- undo\nROLLBACK WORK'],
  savepoint: ['SAVEPOINT a'],
  release: ['RELEASE a', 'release savepoint a'],
  undo: ['ROLLBACK TO a', 'rollback work to savepoint a'],
  mode: ['SET TRANSACTION READ ONLY', 'set transaction isolation level read committed'],
  listen: ['LISTEN jobs'],
  other: ["SELECT 'COMMIT'", 'SET LOCAL a = 1', 'BEGIN NOT ATOMIC SELECT 1; END', "COMMIT PREPARED 'a'", ''],
}

test.each(Object.entries(statements))(
  '%s is known as text, and in the objects of pg and mysql2',
  (verb, texts) => {
    for (const text of texts)
      expect([text, { text }, { sql: text }].map(verbOf), text).toEqual([verb, verb, verb])
  },
)

test.each(['SAVEPOINT "Sp1"', 'RELEASE SAVEPOINT `sp1`;', '/* a */ ROLLBACK TO SP1 -- b'])(
  '%s names sp1',
  (text) => expect(savepointIn(text)).toBe('sp1'),
)

test.each(['read uncommitted', 'read committed', 'repeatable read', 'serializable'])(
  'BEGIN asks for %s',
  (isolation) => {
    const text = `BEGIN ISOLATION LEVEL ${isolation.toUpperCase().replace(' ', '\n ')}`
    expect(modeIn(text)).toEqual({ isolation, readOnly: false })
    expect(modeIn(`${text}, READ ONLY`)).toEqual({ isolation, readOnly: true })
  },
)
