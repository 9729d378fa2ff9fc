// The parts of a `PrismaClient` that the adapter uses. Its type is generated in the application, so there is
// none to import. The contract suite runs on each supported major version.

/** Tells Prisma's engine which interactive transaction a request is in. It stands for the connection. */
export interface Interactive {
  readonly kind: 'itx'
  readonly id: string
}

/** Marks a request as one member of an array that was given to `$transaction`. */
export interface Batch {
  readonly kind: 'batch'
  readonly id: number
  readonly index: number
  readonly isolationLevel?: string
}

/** One operation, after every extension has had its say. */
export interface Request {
  readonly action: string
  readonly modelName?: string
  readonly args?: Record<string, unknown>
  readonly transaction?: Interactive | Batch | undefined
}

export interface Job {
  readonly request: Request
  resolve(result: unknown): void
  reject(error: unknown): void
}

export interface RequestHandler {
  request(request: Request): Promise<unknown>
  /** Collects the requests of one tick that can be sent together. */
  readonly dataloader: {
    readonly batches: Record<string, Job[]>
    request(request: Request): Promise<unknown>
  }
}

export interface Callback {
  callback(tx: Client): unknown
  options?: { isolationLevel?: string }
}

export interface Client {
  $extends(extension: object): Client
  $executeRawUnsafe(
    sql: string,
    ...values: unknown[]
  ): { requestTransaction(on: Interactive): Promise<unknown> }
  _transactionWithCallback(given: Callback): Promise<unknown>
  readonly _requestHandler: RequestHandler
  readonly _originalClient: Client
  readonly _appliedParent: Client
  readonly _extensions: unknown
  readonly _activeProvider: string
  readonly _clientVersion: string
  readonly _runtimeDataModel: { models: Record<string, { fields: { name: string; kind: string }[] }> }
  readonly _engineConfig: {
    transactionOptions: { isolationLevel?: string }
    adapter?: { adapterName?: string }
  }
  readonly _engine: {
    readonly name?: string
    transaction(action: 'start' | 'commit' | 'rollback', headers: object, details: object): Promise<object>
  }
}
