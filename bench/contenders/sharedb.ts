import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import ShareDB, { type Doc } from 'sharedb/lib/client/index.js'
import { WebSocket } from 'ws'
import { COMPILED } from '../harness/paths.ts'
import { startServer } from '../harness/server-process.ts'
import type { Address, Contender } from './contender.ts'

type Socket = ConstructorParameters<typeof ShareDB.Connection>[0]

function called(call: (done: (error: unknown) => void) => void): Promise<void> {
  return new Promise((resolve, reject) => call((error) => (error ? reject(error) : resolve())))
}

/** A room is one document of the default type, json0, with a string for each field. */
async function open({
  url,
  room,
}: Address): Promise<{ socket: WebSocket; doc: Doc<Record<string, string>> }> {
  const socket = new WebSocket(url.replace('http', 'ws'))
  const doc = new ShareDB.Connection(socket as unknown as Socket).get('rooms', room)
  await called((done) => doc.subscribe(done))
  return { socket, doc }
}

export const sharedb: Contender = {
  label: 'ShareDB, in memory',
  start: (scope) => startServer(scope, join(COMPILED, 'sharedb.js')),
  async createRoom(url, fields) {
    const address = { url, room: randomBytes(4).toString('hex') }
    const { socket, doc } = await open(address)
    await called((done) => doc.create(Object.fromEntries(fields.map((field) => [field, ''])), done))
    socket.close()
    return address
  },
  async join(address) {
    const { socket, doc } = await open(address)
    return {
      insert: (field, at, text) => doc.submitOp([{ p: [field, at], si: text }]),
      text: (field) => doc.data[field] ?? '',
      length: (field) => doc.data[field]?.length ?? 0,
      onChange: (listener) => doc.on('op', listener),
      close: () => socket.terminate(),
    }
  },
  joinBare: async (address) => (await open(address)).socket,
}
