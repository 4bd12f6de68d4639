import { connect } from '@cofill/shared/script-client.ts'
import { cpSync, rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { eventually, startServer, tempFolder } from './support/server.ts'

const at = (from: number, insert: string) => [{ from, to: from, insert }]

async function twoClients() {
  const server = await startServer()
  return { server, a: await server.client({ name: 'A' }), b: await server.client({ name: 'B' }) }
}

describe('the script client', () => {
  test('shows its calls at once, and others get them', async () => {
    const { a, b } = await twoClients()
    a.editText('description', at(0, 'Hi'))
    a.setValues({ title: 'Outage' })
    const id = a.addTodo('Call the vendor')
    a.updateTodo(id, { completed: true })
    a.removeTodo(a.addTodo('Gone'))
    const expected = {
      values: { title: 'Outage', description: 'Hi' },
      todos: [{ id, title: 'Call the vendor', completed: true }],
    }
    expect(a.state).toMatchObject(expected)
    expect(a.status.state).toBe('saving')
    await a.saved()
    expect(a.status.state).toBe('saved')
    await eventually(() => b.state).toEqual(a.state)
    expect(Object.keys(b.state)).toEqual(['id', 'name', 'seq', 'form', 'values', 'todos', 'submitted'])
  })

  test('rejects when it is refused, or nothing answers', async () => {
    const server = await startServer()
    await expect(server.client({ room: 'nope', key: 'x' })).rejects.toMatchObject({ name: 'room_not_found' })
    await server.stop()
    await expect(connect({ url: server.url })).rejects.toThrow(/No Cofill server answers/)
  })

  test('fires "refused" and rejects the next saved() once, without throwing', async () => {
    const { a } = await twoClients()
    const refused: string[] = []
    a.on('refused', ({ name }) => refused.push(name))
    a.addTodo('  ')
    a.editText('title', at(5, 'past the end'))
    a.editText('title', [{ from: 0.5, to: NaN, insert: '' }])
    a.editText('title', at(0, 'x'.repeat(200_001)))
    a.setValues({ title: 'kept out', nope: 1 })
    expect(refused).toEqual([
      'invalid_input',
      'invalid_input',
      'invalid_input',
      'limit_exceeded',
      'invalid_input',
    ])
    await expect(a.saved()).rejects.toThrow(/A todo cannot be empty/)
    a.setValues({ description: 'next' })
    await a.saved()
    expect(a.state.values).toEqual({ description: 'next' })
  })

  test('keeps words whole that two people type at one spot', async () => {
    const { a, b } = await twoClients()
    for (const [index, pair] of ['aw', 'lo', 'pr', 'hl', 'ad'].entries()) {
      a.editText('title', at(index, pair[0]!))
      b.editText('title', at(index, pair[1]!))
      await Promise.resolve()
    }
    await Promise.all([a.saved(), b.saved()])
    await eventually(() => a.state.values.title).toMatch(/^(alphaworld|worldalpha)$/)
  })

  test('merges a rename with a tick, and two ticks in one multiple choice', async () => {
    const { a, b } = await twoClients()
    const id = a.addTodo('Old')
    const options = [{ value: 'x' }, { value: 'y' }]
    a.dispatch({
      type: 'field.add',
      field: { id: 'm', kind: 'multichoice', label: 'M', options },
      before: null,
      generation: 1,
    })
    await eventually(() => b.state.form.length).toBe(3)
    a.updateTodo(id, { title: 'New' })
    a.setValues({ m: ['x'] })
    b.updateTodo(id, { completed: true })
    b.setValues({ m: ['y'] })
    await eventually(() => a.state).toMatchObject({
      todos: [{ title: 'New', completed: true }],
      values: { m: expect.arrayContaining(['x', 'y']) },
    })
  })

  test('keeps unsent typing when a script writes the whole value, with CRLF', async () => {
    const { server, a } = await twoClients()
    a.setValues({ description: 'one\r\ntwo\r\nthree' })
    await a.saved()
    await server.stop()
    a.editText('description', at(8, 'line '))
    const elsewhere = await startServer({ data: server.data })
    await elsewhere.api('PATCH', '/api/rooms/open/values', {
      body: { description: 'ONE\r\ntwo\r\nthree\r\nfour' },
    })
    await elsewhere.stop()
    await server.start()
    await eventually(() => a.state.values.description).toBe('ONE\ntwo\nline three\nfour')
  })

  test('merges what it typed offline after thousands of other edits', async () => {
    const { server, a, b } = await twoClients()
    a.setValues({ description: '[]' })
    await a.saved()
    b.close()
    await server.stop()
    a.editText('description', at(1, 'offline'))
    const elsewhere = await startServer({ data: server.data, rateLimit: false })
    const other = await elsewhere.socket()
    await Promise.all(
      Array.from({ length: 5_000 }, (_, n) =>
        other.emitWithAck('[Form] Patch Value', { description: `${n}[]${n}` }),
      ),
    )
    await elsewhere.stop()
    expect(a.status).toMatchObject({ state: 'offline', waiting: 1 })
    await server.start()
    await a.saved()
    expect(a.state.values.description).toMatch(/^4999.*4999$/)
    expect(a.state.values.description).toContain('offline')
  })

  test('places the typing behind a refused change correctly', async () => {
    const { a, b } = await twoClients()
    a.setValues({ description: `${'.'.repeat(199_000)}[]` })
    await a.saved()
    await eventually(() => b.state.seq).toBe(1)
    const refused: (string | undefined)[] = []
    b.on('refused', ({ text }) => refused.push(text))
    a.on('refused', ({ text }) => refused.push(text))
    a.editText('description', at(0, 'A'.repeat(600)))
    b.editText('description', at(0, 'B'.repeat(600)))
    await Promise.resolve()
    a.editText('description', at(199_601, 'a'))
    b.editText('description', at(199_601, 'b'))
    const outcomes = await Promise.allSettled([a.saved(), b.saved()])
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
    await eventually(() => a.state.values.description).toMatch(/^(A{600}|B{600})\.{199000}\[(ab|ba)\]$/)
    expect(refused).toEqual([expect.stringMatching(/^(A{600}|B{600})\./)])
  })

  test('notices a restored backup that has reached the same seq, and hands back its unsent text', async () => {
    const { server, a, b } = await twoClients()
    b.close()
    await server.stop()
    const backup = tempFolder()
    cpSync(server.data, backup, { recursive: true })
    await server.start()
    a.setValues({ title: 'After the backup' })
    await a.saved()
    await server.stop()
    a.setValues({ description: 'Unsent' })
    rmSync(server.data, { recursive: true })
    cpSync(backup, server.data, { recursive: true })
    const elsewhere = await startServer({ data: server.data })
    await elsewhere.api('PATCH', '/api/rooms/open/values', { body: { title: 'Another past' } })
    await elsewhere.stop()
    const refused: object[] = []
    a.on('refused', (refusal) => refused.push(refusal))
    await server.start()
    await expect(a.saved()).rejects.toMatchObject({ name: 'history_changed' })
    expect(refused).toMatchObject([{ field: 'description', text: 'Unsent' }])
    expect(a.state.values).toEqual({ title: 'Another past' })
    a.setValues({ description: 'Works again' })
    await a.saved()
  })

  test('waits out the rate limit, and loses nothing', async () => {
    const { a, b } = await twoClients()
    for (let n = 0; n < 2_400; n++) a.addTodo(`${n}`)
    await a.saved()
    await eventually(() => b.state.todos.map(({ title }) => title)).toEqual(
      Array.from({ length: 2_400 }, (_, n) => `${n}`),
    )
  })

  test('lists the people, with carets that follow the text', async () => {
    const { server, a, b } = await twoClients()
    a.setValues({ title: 'world' })
    await eventually(() => b.state.values.title).toBe('world')
    b.setFocus({ field: 'title', selection: { anchor: 0, head: 5 } })
    await eventually(() => a.people[1]?.focus).toBeDefined()
    a.editText('title', at(0, 'hello '))
    await a.saved()
    const moved = { name: 'B', focus: { selection: { anchor: 6, head: 11 } } }
    expect(a.people).toMatchObject([{ name: 'A' }, moved])
    expect((await server.client()).people).toContainEqual(a.people[1])
    b.close()
    await eventually(() => a.people.map(({ name }) => name)).toEqual(['A', 'Guest'])
  })

  test('counts a crowd, names at most a hundred of it, and reaches all of it', async () => {
    const server = await startServer()
    const crowd = []
    for (let n = 0; n < 110; n++) crowd.push(await server.client({ name: `P${n}` }))
    const [first, last] = [crowd[0]!, crowd.at(-1)!]
    last.setFocus({ field: 'title' })
    last.setValues({ title: 'To all' })
    await eventually(() => crowd.filter(({ state }) => state.values.title === 'To all').length).toBe(110)
    await eventually(() => first.people.some(({ name }) => name === 'P109')).toBe(true)
    expect(first.peopleCount).toBe(110)
    expect(first.people.length).toBeLessThanOrEqual(101)
  })
})

test('a room’s link as the url opens that room, and never the open one', async () => {
  const server = await startServer()
  const { id, keys } = await server.newRoom()
  const room = await server.client({ url: `${server.url}/r/${id}?filter=mine#key=${keys.editor}` })
  expect([room.state.id, room.role]).toEqual([id, 'editor'])
  await expect(server.client({ url: `${server.url}/r/${id}` })).rejects.toMatchObject({
    name: 'room_not_found',
  })
})

test('a token function that fails is named as the cause', async () => {
  const token = () => Promise.reject(new Error('The vault is locked'))
  await expect((await startServer()).client({ token })).rejects.toThrow('The vault is locked')
})

test('a malformed command is refused without throwing, and a whole todo will do as a patch', async () => {
  const room = await (await startServer()).client()
  for (const type of ['text.edit', 'text.append', 'todos.add']) {
    room.dispatch({ type, field: 'title' } as never)
    await expect(room.saved()).rejects.toMatchObject({ name: 'invalid_input' })
  }
  const id = room.addTodo('Call')
  room.updateTodo(id, { ...room.state.todos[0], completed: true })
  await room.saved()
  expect(room.state.todos).toEqual([{ id, title: 'Call', completed: true }])
})

test('a script’s caret is not sent again at its old place after someone else has typed before it', async () => {
  const server = await startServer()
  const [ann, bob] = [await server.client({ name: 'Ann' }), await server.client()]
  const annsCaret = () => bob.people.find(({ name }) => name === 'Ann')?.focus?.selection?.head
  ann.setValues({ title: 'one' })
  await ann.saved()
  ann.setFocus({ field: 'title', selection: { anchor: 1, head: 1 } })
  await eventually(annsCaret).toBe(1)
  bob.editText('title', [{ from: 0, insert: 'zero ' }])
  await eventually(() => ann.state.values.title).toBe('zero one')
  // Her own change makes her compare her caret with what the others have, and send it.
  ann.editText('title', [{ from: 8, insert: '!' }])
  await eventually(() => bob.state.values.title).toBe('zero one!')
  await eventually(annsCaret).toBe(6)
  // The same where his change arrives while hers is still on its way.
  bob.editText('title', [{ from: 0, insert: 'a ' }])
  ann.editText('title', [{ from: 9, insert: '?' }])
  await eventually(() => bob.state.values.title).toBe('a zero one!?')
  await eventually(annsCaret).toBe(8)
})
