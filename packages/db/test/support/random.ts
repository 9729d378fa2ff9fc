/** Numbers in [0, 1) that repeat for a seed, from a linear congruential generator. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
  random.pick = (choices) => choices[Math.floor(random() * choices.length)]
  return random
}
