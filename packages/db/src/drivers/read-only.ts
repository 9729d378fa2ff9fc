/** For a library with no such option. MySQL takes it for the next transaction, PostgreSQL for the current one. */
export async function beginReadOnly(
  isMysql: boolean,
  begin: () => Promise<unknown>,
  send: (sql: string) => Promise<unknown>,
): Promise<void> {
  if (!isMysql) await begin()
  await send('SET TRANSACTION READ ONLY')
  if (isMysql) await begin()
}
