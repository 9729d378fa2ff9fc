/** As query builders declare themselves: a promise to the compiler, but not at run time. */
export declare class Query<Row> implements Promise<Row> {
  readonly [Symbol.toStringTag]: string
  // biome-ignore lint/suspicious/noThenProperty: being thenable is its purpose
  then: Promise<Row>['then']
  catch: Promise<Row>['catch']
  finally: Promise<Row>['finally']
  where(column: string): this
}

/** As Prisma declares its own, with no other member. */
export interface Tagged<Row> extends Promise<Row> {
  [Symbol.toStringTag]: 'Tagged'
}
