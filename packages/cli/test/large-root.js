// A root of 150 services, shaped like a shop's back end: 18 features of 7 layers, on 24 shared services.
import { compose, input, lazy, scoped, singleton } from 'scopewire'

const registrations = { user: input(), requestId: input() }
const add = (lifetime, name, ...needs) => {
  registrations[name] = lifetime(() => name, { needs })
}

add(singleton, 'config')
add(singleton, 'clock')
for (const name of ['logger', 'pool', 'redis', 'metrics', 'httpClient']) add(singleton, name, 'config')
for (const name of ['stripe', 'carrierApi', 'taxApi', 'searchIndex', 'objectStore', 'smtp']) {
  add(singleton, name, 'config', 'httpClient', 'logger')
}
for (const name of ['cache', 'queue', 'featureFlags']) add(singleton, name, 'redis', 'logger')
add(singleton, 'templates', 'config')
registrations.mailer = lazy(singleton(({ smtp, templates }) => [smtp, templates]))
add(scoped, 'tx', 'pool')
add(scoped, 'outbox', 'tx', 'queue', 'clock')
add(scoped, 'audit', 'tx', 'user', 'requestId', 'clock')
add(scoped, 'permissions', 'user', 'cache')

const features = {
  account: ['mailer', 'audit'],
  address: ['accountService'],
  product: ['cache', 'objectStore'],
  category: ['cache'],
  price: ['productService', 'featureFlags'],
  stock: ['productService'],
  coupon: ['clock'],
  tax: ['taxApi', 'addressService'],
  cart: ['priceService', 'stockService', 'couponService'],
  payment: ['stripe', 'audit', 'metrics'],
  order: ['cartService', 'paymentService', 'taxService', 'stockService', 'audit'],
  invoice: ['orderService', 'taxService', 'objectStore', 'mailer'],
  shipment: ['orderService', 'carrierApi', 'addressService'],
  refund: ['paymentService', 'orderService', 'audit'],
  review: ['productService', 'accountService'],
  search: ['searchIndex', 'categoryService'],
  wishlist: ['productService'],
  ticket: ['orderService', 'accountService', 'mailer'],
}
for (const [name, more] of Object.entries(features)) {
  add(singleton, `${name}Mapper`)
  add(scoped, `${name}Repository`, 'tx', 'logger', `${name}Mapper`)
  add(scoped, `${name}Events`, 'outbox')
  add(scoped, `${name}Policy`, 'permissions')
  add(scoped, `${name}Validator`, `${name}Repository`)
  add(scoped, `${name}Service`, `${name}Repository`, `${name}Events`, 'logger', ...more)
  add(scoped, `${name}Controller`, `${name}Service`, `${name}Validator`, `${name}Policy`, 'logger')
}

export const root = compose(registrations)
