import pg from 'pg'
import { withStrictSslMode } from './postgres-url.ts'

const CONNECT_TIMEOUT_MS = 5_000
/** How long the database gets to answer a goodbye. */
const CLOSE_TIMEOUT_MS = 1_000

/** A `seq` or a counter never comes near 2^53. An embedding program's own pools keep pg's strings. */
function bigintsAsNumbers(): pg.CustomTypesConfig {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  return types
}

/** pg's pool, made to outlive its connections and to close also while the database hangs. */
export class PostgresPool extends pg.Pool {
  private readonly connected = new Set<pg.PoolClient>()

  constructor(url: string, config: pg.PoolConfig) {
    super({
      connectionString: withStrictSslMode(url),
      fallback_application_name: 'cofill',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      types: bigintsAsNumbers(),
      ...config,
    })
    // An `error` event with no listener ends the process, and a client that is checked out has none.
    // Nothing is hidden: a query on a broken connection fails by itself.
    this.on('error', () => undefined)
    this.on('connect', (client) => {
      this.connected.add(client)
      client.on('error', () => undefined).on('end', () => this.connected.delete(client))
    })
  }

  async close(): Promise<void> {
    // pg waits for the other side to close, which a hung database never does.
    setTimeout(() => this.connected.forEach(sever), CLOSE_TIMEOUT_MS).unref()
    await this.end()
  }
}

export function sever(client: pg.PoolClient): void {
  client.connection.stream.destroy()
}
