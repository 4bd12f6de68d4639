import { expect, onTestFinished, test } from 'vitest'
import { COMMAND_COMPLETE, faultyLink, roundRobin } from '../support/postgres-relay.ts'
import { startPostgres } from '../support/postgres-server.ts'
import { newDatabase } from '../support/postgres.ts'
import { doorsOf, eventually } from '../support/server.ts'
import {
  append,
  keepTyping,
  namesSeenBy,
  spawnNode,
  startNode,
  textOf,
  untilAcquainted,
  words,
} from './nodes.ts'

test('a killed node loses and doubles nothing: its typists move on, and its other people leave the list', async () => {
  const databaseUrl = await newDatabase()
  const [a, b] = await Promise.all([spawnNode(databaseUrl), startNode(databaseUrl)])
  const proxy = doorsOf(await roundRobin(a, b))
  const clients = []
  for (const name of ['Ann', 'Bob', 'Cat', 'Dan']) clients.push(await proxy.client({ name }))
  await a.client({ name: 'Stranded' })
  for (const client of clients) await eventually(() => client.peopleCount).toBe(5)

  const typists = clients.map((client, index) => keepTyping(client, `w${index}-`))
  for (const typist of typists) await typist.more(10)
  await a.kill('SIGKILL')
  for (const typist of typists) await typist.more(10)
  await Promise.all(typists.map(({ stop }) => stop()))

  const all = typists.flatMap(({ saved }) => saved).sort()
  expect(words((await b.api('GET', '/api/rooms/open')).body.values.description)).toEqual(all)
  for (const client of clients) {
    await eventually(() => words(textOf(client))).toEqual(all)
    await eventually(() => namesSeenBy(client)).toEqual(['Ann', 'Bob', 'Cat', 'Dan'])
  }
})

test('while PostgreSQL restarts or crashes, pages say "not saved", and then all recovers', async () => {
  const postgres = await startPostgres()
  onTestFinished(postgres.remove)
  const [a, b] = await Promise.all([spawnNode(postgres.url), spawnNode(postgres.url)])
  const clients = [await a.client({ name: 'Ann' }), await b.client({ name: 'Bob' })]
  const typists = clients.map((client, index) => keepTyping(client, `w${index}-`))

  for (const signal of ['SIGINT', 'SIGQUIT'] as const) {
    for (const typist of typists) await typist.more(5)
    await postgres.stop(signal)
    for (const client of clients) await eventually(() => client.status.state).toBe('not-saved')
    expect((await a.api('GET', '/readyz')).status).toBe(503)
    expect((await a.api('GET', '/healthz')).status).toBe(200)
    await postgres.start()
  }
  await Promise.all(typists.map(({ stop }) => stop()))
  expect((await a.api('GET', '/readyz')).status).toBe(200)
  const all = typists.flatMap(({ saved }) => saved).sort()
  clients.push(await a.client({ name: 'Cat' }))
  for (const client of clients) {
    await eventually(() => words(textOf(client))).toEqual(all)
    await eventually(() => namesSeenBy(client)).toEqual(['Ann', 'Bob', 'Cat'])
  }
  await untilAcquainted(a, b)

  // One node stops with the database up, and one with it down.
  expect(await a.kill('SIGTERM')).toBe(0)
  await postgres.stop()
  expect(await b.kill('SIGTERM')).toBe(0)
  for (const { output } of [a, b]) {
    expect(output.stderr).toContain('internal error')
    expect(output.stdout + output.stderr).not.toContain(new URL(postgres.url).password)
  }
})

test('a commit whose answer is lost is applied once', async () => {
  const link = await faultyLink(await newDatabase())
  const node = await startNode(link.url)
  const ann = await node.client()
  let cuts = 0
  link.fate = (type, text) =>
    type === COMMAND_COMPLETE && text.startsWith('COMMIT') && !cuts++ ? 'cut' : 'pass'
  append(ann, 'once')
  await ann.saved()
  expect(node.errors.splice(0)).toHaveLength(1)
  expect((await node.api('GET', '/api/rooms/open')).body).toMatchObject({
    seq: 1,
    values: { description: 'once' },
  })
  expect(textOf(ann)).toBe('once')
})

test('a node whose database hangs says so, holds up no other node, and recovers', async () => {
  const databaseUrl = await newDatabase()
  const link = await faultyLink(databaseUrl)
  const [a, b] = await Promise.all([startNode(link.url), startNode(databaseUrl)])
  const [ann, bob] = [await a.client({ name: 'Ann' }), await b.client({ name: 'Bob' })]
  // The link goes dead as the node takes the room's lock, and what it drops never arrives.
  let isHung = false
  link.fate = (_type, text) => {
    isHung ||= text.startsWith('BEGIN')
    return isHung ? 'drop' : 'pass'
  }
  append(ann, 'ann ')
  await eventually(() => isHung).toBe(true)
  const readiness = a.api('GET', '/readyz')
  append(bob, 'bob ')
  await bob.saved()
  await eventually(() => ann.status.state).toBe('not-saved')
  expect((await readiness).status).toBe(503)

  link.release()
  await ann.saved()
  for (const client of [ann, bob]) {
    await eventually(() => words(textOf(client))).toEqual(['ann', 'bob'])
    await eventually(() => namesSeenBy(client)).toEqual(['Ann', 'Bob'])
  }
  await a.stop()
  expect(a.errors.splice(0)).not.toEqual([])
  // Whether the other node's wait for the lock ran out first is a race, and either way is right.
  b.errors.length = 0
})
