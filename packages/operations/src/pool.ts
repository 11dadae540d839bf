/** What `transaction` needs of a client. pg's `PoolClient` has it. */
export interface TransactionClient {
  /** Runs one statement. */
  query(text: string, values?: unknown[]): Promise<unknown>;
  /** Gives the client back to its pool, or with `true` closes it. */
  release(destroy?: boolean): void;
  /** Listens for the loss of the connection. */
  on?(event: "error", listener: () => void): unknown;
  /** Stops listening. */
  off?(event: "error", listener: () => void): unknown;
}

/** What `transaction` needs of a pool. pg's `Pool` has it. */
export interface TransactionPool<Client extends TransactionClient = TransactionClient> {
  /** Lends a client. */
  connect(): Promise<Client>;
  /** Never called. It lines up with pg's second overload, so that `Client` is inferred from the first. */
  connect(callback: never): unknown;
}
