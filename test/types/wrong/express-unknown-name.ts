import express from 'express'
import { injector } from 'scopewire/express'
import { root } from '../root.js'

// error: Property 'orders' does not exist
express().use(injector(root).inject(({ orders }, _req, res) => res.json(orders)))
