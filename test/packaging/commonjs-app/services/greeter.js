const { RESOLVER } = require('awilix')

module.exports = class Greeter {
  static [RESOLVER] = { lifetime: 'SCOPED' }

  constructor({ greeting }) {
    this.text = greeting
  }
}
