export type SqlValue = string | number | Buffer | null

/** Runs one statement, with `?` for each parameter. The same SQL serves SQLite and PostgreSQL. */
export interface Sql {
  rows<Row>(statement: string, ...parameters: SqlValue[]): Promise<Row[]>
  run(statement: string, ...parameters: SqlValue[]): Promise<void>
}

/** The little that differs between the databases. */
export interface Database extends Sql {
  /** The column type for bytes. */
  readonly bytesType: string
  /** What makes a `select` lock its rows until the transaction ends. */
  readonly forUpdate: string
  /** Resolves once the transaction is durable. `work` may wait for nothing but `sql`. */
  transaction<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>
  hasTable(sql: Sql, name: string): Promise<boolean>
  /** Holds off other nodes' migrations until the transaction ends. */
  lockSchema(sql: Sql): Promise<void>
  /** Gets deleted data out of the database's own files, as far as that is ours to do. */
  scrub(): Promise<void>
  close(): Promise<void>
}

export function placeholders(values: readonly unknown[]): string {
  return values.map(() => '?').join(', ')
}
