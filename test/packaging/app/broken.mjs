import { compose, scoped } from 'scopewire'

export default compose({ greeter: scoped(({ absent }) => absent) })
