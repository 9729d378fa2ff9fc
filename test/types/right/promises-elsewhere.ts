// Importing the package changes nothing about the global types that other code uses.
import 'scopewire'
import { typeOf } from '../exact.js'

declare const key: keyof Promise<number>
typeOf(key).is<'then' | 'catch' | 'finally' | typeof Symbol.toStringTag>()

declare const job: Promise<number> & { abort(): void }
const { then: _then, catch: _catch, finally: _finally, ...rest } = job
export const withoutMethods = rest
