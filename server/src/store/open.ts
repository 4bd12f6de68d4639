import { existsSync } from 'node:fs'
import { StartupError } from '../startup-error.ts'
import { databaseFile, lockFolder, unusableFolder } from './data-folder.ts'
import type { Database } from './database.ts'
import { migrate } from './migrations.ts'
import { SqlStore } from './sql-store.ts'
import { SqliteDatabase } from './sqlite.ts'
import type { Store } from './store.ts'

export interface StoreLocation {
  data: string
  databaseUrl?: string
}

/** The command line can afford to wait for a busy server. */
const VISITOR_TIMEOUT_MS = 10_000

/** A server takes its folder for itself. A visitor, such as `cofill link`, works beside it on what is there. */
export async function openStore({ data }: StoreLocation, as: 'server' | 'visitor'): Promise<Store> {
  if (as === 'visitor' && !existsSync(databaseFile(data))) {
    throw new StartupError(`There is no Cofill database in ${data}. Name the server's folder with --data.`)
  }
  const unlock = as === 'server' ? lockFolder(data) : undefined
  let database: Database | undefined
  try {
    database = new SqliteDatabase(databaseFile(data), as === 'visitor' ? VISITOR_TIMEOUT_MS : undefined)
    await migrate(database)
    return new SqlStore(database, unlock)
  } catch (error) {
    await database?.close()
    unlock?.()
    throw unusableFolder(data, error)
  }
}
