// Requests near every limit, and past it, at every door. The benchmark times them, and a test counts their work.
import { io, type Socket } from 'socket.io-client'
import type { Role } from '../../shared/src/model/access.ts'
import type { Failure } from '../../shared/src/model/errors.ts'
import { LIMITS } from '../../shared/src/model/limits.ts'
import { SYNC_EVENT, type ServerMessage } from '../../shared/src/model/protocol.ts'
import { connect, type RoomClient } from '../../shared/src/script-client.ts'

export interface Target {
  url: string
  /** From 0 to 1. It decides how near to its limit each size is. */
  random: () => number
  /** A full room is of plain letters, and not of characters that each take six in JSON. */
  isQuick?: boolean
}

interface Place {
  id: string
  keys: Record<Role, string>
}

const list = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index))
const record = <Item>(length: number, make: (index: number) => Item): Record<string, Item> =>
  Object.fromEntries(list(length, (index) => [`f${index}`, make(index)]))
const formOf = (count: number, field: object = {}): object => ({
  type: 'object',
  properties: record(count, () => ({ type: 'string', ...field })),
})

class Visitor {
  constructor(readonly target: Target) {}

  near(limit: number): number {
    return Math.floor(limit * (0.9 + 0.1 * this.target.random()))
  }

  text(length: number, letters = 'abcdefgh '): string {
    const block = list(
      Math.min(length, 5_000),
      () => letters[Math.floor(this.target.random() * letters.length)],
    ).join('')
    return block.repeat(Math.ceil(length / block.length)).slice(0, length)
  }

  send(method: string, path: string, body?: unknown, key = ''): Promise<Response> {
    const headers = { 'content-type': 'application/json', 'x-room-key': key }
    return fetch(`${this.target.url}/api/rooms${path}`, {
      method,
      headers,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    })
  }

  /** The status, once the whole reply has come. */
  async call(room: Place | undefined, route: string, body?: unknown, role: Role = 'owner'): Promise<number> {
    const [method = '', path = ''] = route.split(' ')
    const response = await this.send(method, room ? `/${room.id}${path}` : path, body, room?.keys[role])
    await response.body?.pipeTo(new WritableStream())
    return response.status
  }

  async room(body: unknown): Promise<Place> {
    const response = await this.send('POST', '', body)
    if (!response.ok) throw new Error((await response.text()).slice(0, 500))
    return response.json()
  }

  socket(auth: object, transport = 'websocket'): Promise<Socket | string> {
    const socket = io(this.target.url, { auth, forceNew: true, reconnection: false, transports: [transport] })
    return new Promise((resolve) =>
      socket
        .on('connect', () => resolve(socket))
        .on('connect_error', (error: Error & { data?: Failure }) =>
          resolve(error.data?.name ?? error.message),
        ),
    )
  }

  /** What a plain client is answered. */
  async plain(room: Place, role: Role, event: string, payload?: unknown): Promise<string> {
    const socket = await this.socket({ room: room.id, key: room.keys[role] })
    if (typeof socket === 'string') return socket
    const reply: { error?: string } = await socket
      .emitWithAck(event, payload)
      .catch(() => ({ error: 'closed' }))
    socket.close()
    return reply.error ?? 'done'
  }

  /** What becomes of one push, sent as release 0.1.0 would. */
  async push(room: Place, role: Role, commands: unknown[]): Promise<string> {
    const socket = await this.socket({
      room: room.id,
      key: room.keys[role],
      protocol: 1,
      secret: this.text(32),
    })
    if (typeof socket === 'string') return socket
    socket.emit(SYNC_EVENT, { type: 'join', replay: false, counter: 1 })
    return new Promise<string>((resolve) => {
      socket.on(SYNC_EVENT, (message: ServerMessage) => {
        if (message.type === 'welcome')
          socket.emit(SYNC_EVENT, { type: 'push', base: message.head.seq, counter: 1, commands })
        else if ('failure' in message) resolve(message.failure.name)
        else if (message.type === 'progress') resolve(message.refusals[0]?.failure.name ?? 'done')
        else if (message.type === 'frame' && message.log) resolve('done')
      })
    }).finally(() => socket.close())
  }

  script(room: Place): Promise<RoomClient> {
    return connect({ url: this.target.url, room: room.id, key: room.keys.owner })
  }

  tool(room: Place, name: string, input: object): Promise<number> {
    return this.call(room, 'POST /mcp', {
      jsonrpc: '2.0',
      id: 1,
      method: 'tools/call',
      params: { name, arguments: input },
    })
  }
}

/** Each gives what its requests were answered, beside what they should be. */
type Heavy = (visitor: Visitor) => AsyncIterable<[got: unknown, wanted: unknown]>

const HEAVY: Record<string, Heavy> = {
  async *'bodies and handshakes from a stranger'(visitor) {
    const objects = list(visitor.near(10_000_000), () => '{}').join()
    const nested = `[${list(50_000, () => `[${list(200, () => '[]').join()}]`).join()}]`
    yield [await visitor.call(undefined, 'POST ', `{"todos":[${objects}]}`), 413]
    yield [await visitor.call(undefined, 'POST ', '['.repeat(visitor.near(30_000_000))), 413]
    const together = await Promise.all(list(4, () => visitor.call(undefined, 'POST ', `{"todos":${nested}}`)))
    yield [together.filter((status) => status !== 413 && status !== 429), []]
    yield [await visitor.call(undefined, 'PATCH /open/values', `"${'a'.repeat(40_000_000)}"`), 413]
    for (const transport of ['websocket', 'polling'])
      yield [
        await visitor.socket({ name: 'a', more: 'a'.repeat(visitor.near(30_000_000)) }, transport),
        'limit_exceeded',
      ]
  },

  async *'what is refused, at each door'(visitor) {
    const room = await visitor.room({})
    const [some, many] = [record(visitor.near(LIMITS.jsonEntries), () => 'a'), record(300_000, () => 'a')]
    yield [await visitor.call(room, 'PATCH /values', some), 400]
    yield [await visitor.call(room, 'PATCH /values', many), 413]
    yield [await visitor.tool(room, 'set_answers', { values: some }), 200]
    yield [await visitor.plain(room, 'owner', '[Form] Patch Value', many), 'invalid payload']
    yield [await visitor.plain(room, 'viewer', '[Form] Patch Value', some), 'forbidden']
    const commands = list(LIMITS.commandsPerPush, () => ({
      type: 'todos.add',
      todos: list(5_000, () => ({})),
    }))
    yield [await visitor.push(room, 'viewer', commands), 'forbidden']
    yield [await visitor.push(room, 'editor', commands), 'invalid_input']
    yield [
      await visitor.push(
        room,
        'editor',
        list(180, () => 'a'.repeat(200_000)),
      ),
      'limit_exceeded',
    ]
  },

  async *'rewriting a thousand answers'(visitor) {
    const answers = (length: number): object => record(1_000, () => visitor.text(length))
    const room = await visitor.room({ schema: formOf(1_000), values: answers(2_500) })
    yield [await visitor.call(room, 'PATCH /values', answers(visitor.near(5_000))), 200]
    yield [await visitor.tool(room, 'set_answers', { values: answers(499) }), 200]
    yield [await visitor.plain(room, 'editor', '[Form] Patch Value', answers(499)), 'done']
    yield [await visitor.call(room, 'POST /restore', { seq: 0 }), 200]
  },

  async *'costly patterns'(visitor) {
    const properties = record(30, (index) => ({ type: 'string', pattern: `a[ab]{${85 - index}}c` }))
    const room = await visitor.room({
      schema: { properties },
      values: record(30, () => visitor.text(visitor.near(40_000), 'ab')),
    })
    yield [await visitor.call(room, 'GET ', undefined, 'viewer'), 200]
    yield [await visitor.push(room, 'owner', [{ type: 'form.submit' }]), 'invalid_answers']
  },

  async *'a long history, and many versions'(visitor) {
    const room = await visitor.room({
      schema: formOf(25),
      values: record(25, () => visitor.text(visitor.near(190_000))),
    })
    for (let round = 0; round < 40; round++)
      await Promise.all(list(50, () => visitor.tool(room, 'append_text', { field: 'f1', text: 'a' })))
    const script = await visitor.script(room)
    for (let count = 0; count < 12; count++)
      for (const type of ['form.submit', 'form.reopen'] as const) script.dispatch({ type })
    await script.saved()
    script.close()
    for (const route of ['/history?limit=200', '/history?field=f1', '/submissions'])
      yield [await visitor.call(room, `GET ${route}`), 200]
  },

  async *'a full room, out and in again'(visitor) {
    const fields = visitor.near(LIMITS.fields)
    const filler = visitor.target.isQuick ? 'a' : '\u0001'
    const schema = formOf(fields, { title: visitor.text(120, '問答'), description: filler.repeat(20) })
    const room = await visitor.room({
      schema,
      values: record(fields, () => filler.repeat(LIMITS.allAnswersLength / LIMITS.fields)),
    })
    const script = await visitor.script(room)
    const title = filler.repeat(LIMITS.todoTitleLength)
    script.dispatch({
      type: 'todos.add',
      todos: list(visitor.near(LIMITS.todos), () => ({ id: crypto.randomUUID(), title, completed: false })),
    })
    await script.saved()
    script.close()
    for (const path of ['', '/schema', '/export?format=csv', '/export?format=md', '/history'])
      yield [await visitor.call(room, `GET ${path}`), 200]
    yield [await visitor.tool(room, 'read_room', {}), 200]
    yield [await visitor.plain(room, 'viewer', 'todo:list'), 'done']
    yield [await visitor.push(room, 'owner', [{ type: 'field.move', id: 'f0', before: null }]), 'done']
    const exported = await visitor.send('GET', `/${room.id}/export`, undefined, room.keys.viewer)
    yield [await visitor.call(undefined, 'POST ', await exported.text()), 201]
    yield [await visitor.call(room, 'PUT /schema', formOf(1)), 200]
  },

  async *'many options, and small commands with large events'(visitor) {
    const options = list(LIMITS.options, (index) => index)
    const count = visitor.near(400)
    const schema = formOf(count, { type: 'array', uniqueItems: true, items: { enum: options } })
    const room = await visitor.room({ schema, values: record(count, () => options) })
    for (const path of ['', '/export']) yield [await visitor.call(room, `GET ${path}`), 200]
    const wordy = await visitor.room({
      schema: formOf(1, { enum: options.map((index) => `${index}${'a'.repeat(990)}`) }),
    })
    const script = await visitor.script(wordy)
    for (let index = 0; index < 30; index++)
      script.dispatch({ type: 'field.update', id: 'f0', patch: { label: `${index}` }, generation: 0 })
    await script.saved()
    script.close()
    yield [await visitor.call(wordy, 'GET /history'), 200]
  },

  async *'changes in 20,000 places'(visitor) {
    const room = await visitor.room({ values: { title: visitor.text(100_000) } })
    const change = list(visitor.near(LIMITS.editsPerChange), (index) => ({
      from: 2 * index,
      to: 2 * index + 1,
      insert: 'x',
    }))
    yield [
      await visitor.push(
        room,
        'editor',
        list(5, () => ({ type: 'text.edit', field: 'title', generation: 0, change })),
      ),
      'done',
    ]
  },
}

export const HEAVY_NAMES = Object.keys(HEAVY)

/** Throws where a request is not answered as it should be. */
export async function sendHeavy(name: string, target: Target): Promise<void> {
  let step = 0
  for await (const [got, wanted] of HEAVY[name]?.(new Visitor(target)) ?? []) {
    step++
    if (JSON.stringify(got) !== JSON.stringify(wanted))
      throw new Error(`Request ${step} of "${name}" got ${String(got)}, not ${String(wanted)}.`)
  }
}
