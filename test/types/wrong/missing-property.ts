import { compose, scoped } from 'scopewire'
import type { Log } from '../shop.js'

declare class Controller {
  log: Log
}

compose({
  // error: 'controller' needs 'log', which is not registered
  controller: scoped(Controller, { properties: ['log'] }),
  // error: 'opaque' needs 'clock', which is not registered
  opaque: scoped(Controller, { needs: ['clock'] }),
})
