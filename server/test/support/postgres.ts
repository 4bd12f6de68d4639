import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { inject, onTestFinished } from 'vitest'

/** A connection of the test's own, to look at the database or to get in a node's way. */
export async function connectTo(url: string) {
  const client = new pg.Client(url).on('error', () => undefined)
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

/** The URL of an empty schema on the test run's PostgreSQL. A schema is far quicker to make than a database. */
export async function newDatabase(server = inject('postgresUrl')) {
  const schema = `test_${randomBytes(6).toString('hex')}`
  const client = new pg.Client(server)
  await client.connect()
  await client.query(`create schema ${schema}`).finally(() => client.end())
  return `${server}?options=${encodeURIComponent(`-c search_path=${schema}`)}&application_name=${schema}`
}
