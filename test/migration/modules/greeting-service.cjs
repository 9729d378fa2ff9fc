const { Lifetime, RESOLVER } = require('awilix')

class GreetingService {
  static [RESOLVER] = { lifetime: Lifetime.SCOPED }

  constructor({ user }) {
    this.text = `Hello, ${user}`
  }
}

module.exports = GreetingService
