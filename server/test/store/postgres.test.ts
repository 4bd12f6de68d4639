import pg from 'pg'
import { expect, inject, onTestFinished, test } from 'vitest'
import { openPostgres } from '../../src/store/open.ts'
import { connectTo, newDatabase } from '../support/postgres.ts'

test('commits are durable also where the default is not, and other pools keep their own types', async () => {
  const url = new URL(await newDatabase())
  url.searchParams.set('options', `${url.searchParams.get('options')} -c synchronous_commit=off`)
  const database = await openPostgres(url.href, 'server')
  onTestFinished(() => database.close())
  expect(await database.rows('show synchronous_commit')).toEqual([{ synchronous_commit: 'on' }])
  expect(await database.rows('select 1::bigint as one')).toEqual([{ one: 1 }])
  expect(pg.types.getTypeParser(pg.types.builtins.INT8)('1')).toBe('1')
})

test('a database that cannot hold every character is refused', async () => {
  const url = new URL(inject('postgresUrl'))
  url.pathname = `/latin_${Date.now()}`
  const admin = await connectTo(inject('postgresUrl'))
  await admin.query(`create database ${url.pathname.slice(1)} encoding 'LATIN1' template template0`)
  await expect(openPostgres(url.href, 'server')).rejects.toThrow('encoding is LATIN1')
})
