type Params = Readonly<Record<string, unknown>>

/**
 * The pattern of the path under which a router is mounted. Express keeps only the part of the URL that matched,
 * so each segment that holds a parameter's value is replaced by that parameter's name.
 */
export function mountPattern(baseUrl: string, mounts: readonly Params[]): string {
  const values = mounts.flatMap(Object.entries).flatMap(([name, value]) =>
    [value ?? []]
      .flat()
      .flatMap((text) => String(text).split('/'))
      .map((part) => ({ name, part })),
  )
  const mask = (segment: string) => {
    const text = decoded(segment)
    const value =
      values.find(({ part }) => part === text) ??
      values.find(({ part }) => part !== '' && text.includes(part))
    return value ? `:${value.name}` : segment
  }
  return baseUrl.replace(/[^/]+/g, mask)
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
