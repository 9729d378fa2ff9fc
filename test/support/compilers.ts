/** The first row of a table of compilers, or in CI all of them. Each further one adds many seconds. */
export const compilersToTest = (rows) => (process.env.ALL_COMPILERS ? rows : rows.slice(0, 1))
