/** Samples the CPU until the result is called, which gives the contents of a .cpuprofile file. */
export async function profileCpu() {
  const { Session } = await import('node:inspector/promises')
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.setSamplingInterval', { interval: 250 })
  await session.post('Profiler.start')
  return async () => (await session.post('Profiler.stop')).profile
}
