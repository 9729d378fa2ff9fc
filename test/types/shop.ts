// Application code for the programs here. Like any application's, it imports nothing from the container.
export interface User {
  id: string
}
export interface Order {
  sku: string
  payment: string
}
export interface Config {
  url: string
  hosts: string[]
  port: number
}
export interface Log {
  info(message: string): void
}
export interface Clock {
  now(): number
}
export interface Shipper {
  ship(order: Order): void
}

// Not exported, so no other file's declarations can name them.
interface Buyer {
  id: string
}
interface ProcessorDependencies {
  tx: Transaction
  user: Buyer
  shipper: Shipper
}
interface PoolDependencies {
  config: Config
}

export declare class Pool {
  private clients
  begin(): Promise<Transaction>
  end(): Promise<void>
}
export declare class Transaction {
  private open
  commit(): Promise<void>
  close(): void
}
export declare class OrderShipper implements Shipper {
  private carrier
  constructor(dependencies: { config: Config })
  ship(order: Order): void
}
export declare class OrderProcessor {
  constructor(dependencies: ProcessorDependencies)
  process(order: Order): Promise<{ id: number }>
}
export declare class Orders {
  constructor(dependencies: { tx: Transaction })
  find(id: string): Order
}

export declare const config: Config
export declare const log: Log
export declare const order: Order
export declare const user: User
export declare const openPool: (dependencies: PoolDependencies) => Promise<Pool>
export declare function beginTransaction(dependencies: { pool: Pool }): Promise<Transaction>
