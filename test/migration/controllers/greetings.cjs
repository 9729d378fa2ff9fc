const { createController } = require('awilix-express')

const greetings = ({ user }) => ({ show: (_req, res) => res.json({ loaded: user }) })

module.exports = createController(greetings).prefix('/loaded').get('/', 'show')
