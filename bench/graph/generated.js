// The rest of a large application. Every class has a source of its own, so no cache of parsed
// sources can help, and a body, so that reading it costs what reading a small real service costs.

const FEATURE_SIZE = 10

function sourceOf(index) {
  const place = index % FEATURE_SIZE
  const earlier = [1, 2, 5].filter((back) => back <= place).map((back) => `service${index - back}`)
  const needs = ['config', 'logger', ...earlier]
  return `class Service${index} {
  constructor({ ${needs.join(', ')} }) {
    ${needs.map((name) => `this.${name} = ${name}`).join('\n    ')}
  }
  async find${index}(id, { limit = 20, offset = 0 } = {}) {
    if (!Number.isInteger(id)) throw new TypeError('Service${index} needs a whole number, not ' + id)
    const rows = await this.load${index}(id)
    return rows.filter((row) => row.active).slice(offset, offset + limit)
  }
  async load${index}(id) {
    this.logger.record({ id, service: ${index} })
    return [{ id, active: true, total: (id * (100 + this.config.taxPercent)) / 100 }]
  }
}`
}

/** `count` pairs of a name and a class. Each class needs `config`, `logger` and up to three others. */
export async function generateServices(count) {
  const pairs = Array.from({ length: count }, (_, index) => `['service${index}', ${sourceOf(index)}]`)
  const source = Buffer.from(`export default [${pairs.join(',\n')}]`).toString('base64')
  return (await import(`data:text/javascript;base64,${source}`)).default
}
