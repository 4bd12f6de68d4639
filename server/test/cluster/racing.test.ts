import { expect, test } from 'vitest'
import { newDatabase } from '../support/postgres.ts'
import { eventually } from '../support/server.ts'
import { append, startNode, words } from './nodes.ts'

test('two nodes that race for one room apply every command once', async () => {
  const databaseUrl = await newDatabase()
  const nodes = await Promise.all([startNode(databaseUrl), startNode(databaseUrl)])
  await Promise.all(
    nodes.map(async (node, index) => {
      const client = await node.client()
      for (let count = 0; count < 60; count++) {
        append(client, `${index}-${count} `)
        await Promise.all([
          client.saved(),
          node.api('POST', '/api/rooms/open/todos', { body: { title: 'T' } }),
        ])
      }
    }),
  )
  const { body } = await nodes[0].api('GET', '/api/rooms/open')
  expect([body.seq, body.todos.length, new Set(words(body.values.description)).size]).toEqual([240, 120, 120])
})

test('a node that decides slowly does not lose for ever to one that never rests', async () => {
  const databaseUrl = await newDatabase()
  const [slow, quick] = await Promise.all([startNode(databaseUrl), startNode(databaseUrl)])
  const typist = await quick.client()
  let isDone = false
  const typing = (async () => {
    while (!isDone) {
      append(typist, 'a')
      await typist.saved()
    }
  })()
  const ids = ['description', ...Array.from({ length: 5_000 }, (_, index) => `f${index}`)]
  const properties = Object.fromEntries(ids.map((id) => [id, { type: 'string' }]))
  const fields = [{ id: 'description', kind: 'longtext' }]
  const { status } = await slow.api('PUT', '/api/rooms/open/schema', {
    body: { properties, 'x-cofill': { fields } },
  })
  isDone = true
  await typing
  expect(status).toBe(200)
  await eventually(() => typist.state.form.length).toBe(ids.length)
})
