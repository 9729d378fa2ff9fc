import { scoped, singleton } from 'scopewire'
import { Orders, Transaction } from '../shop.js'

// error: 'with' gives a singleton a scoped 'tx'
singleton(Orders, { with: { tx: scoped(Transaction) } })
