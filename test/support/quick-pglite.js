// For `node --import`: gives a copy of the blank database to a program from the docs that calls `PGlite.create()`.
import { PGlite } from '@electric-sql/pglite'
import { blankPglite } from './blank-pglite.js'

const create = PGlite.create.bind(PGlite)
PGlite.create = (...args) => (args.length > 0 ? create(...args) : blankPglite())
