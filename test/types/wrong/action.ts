import { compose, scoped } from 'scopewire'
import { injector as expressInjector } from 'scopewire/express'
import { injector } from 'scopewire/fastify'
import { Orders, Transaction } from '../shop.js'

const root = compose({ tx: scoped(Transaction), orders: scoped(Orders) })

// error: 'ordres' is not registered
injector(root).action('ordres', 'find')
// error: 'orders' has no method 'show'
injector(root).action('orders', 'show')
// error: 'orders.find' does not take a request
injector(root).action('orders', 'find')
// error: 'ordres' is not registered
expressInjector(root).action('ordres', 'find')
// error: 'orders' has no method 'show'
expressInjector(root).action('orders', 'show')
