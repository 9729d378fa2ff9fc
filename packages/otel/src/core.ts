// What this package needs of the core beyond its public API.
export {
  Container,
  channels,
  checkOptions,
  describe,
  invalid,
  isThenable,
  messageOf,
  Root,
  rules,
  type Scope,
  type Step,
} from '../../core/dist/internal.js'
