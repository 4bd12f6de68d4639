import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { io } from 'socket.io-client'
import { COMPILED } from '../harness/paths.ts'
import { startServer } from '../harness/server-process.ts'
import { connectBare, socketIoPong } from './bare-socket-io.ts'
import type { Contender } from './contender.ts'

type Edit = [field: string, at: number, text: string]

export const relay: Contender = {
  label: 'Bare Socket.IO relay',
  start: (scope) => startServer(scope, join(COMPILED, 'relay.js')),
  createRoom: async (url) => ({ url, room: randomUUID() }),
  async join({ url, room }) {
    const socket = io(url, { auth: { room }, transports: ['websocket'], forceNew: true, reconnection: false })
    const texts = new Map<string, string>()
    const text = (field: string): string => texts.get(field) ?? ''
    const apply = ([field, at, insert]: Edit): void => {
      texts.set(field, text(field).slice(0, at) + insert + text(field).slice(at))
    }
    socket.on('edit', apply)
    await new Promise<void>((resolve, reject) =>
      socket.once('connect', resolve).once('connect_error', reject),
    )
    return {
      insert(...edit) {
        apply(edit)
        socket.emit('edit', edit)
      },
      text,
      length: (field) => text(field).length,
      onChange: (listener) => socket.on('edit', listener),
      close: () => socket.disconnect(),
    }
  },
  joinBare: ({ url, room }) => connectBare(url, { room }),
  pong: socketIoPong,
}

export const savingRelay: Contender = {
  ...relay,
  label: 'The relay, saving to SQLite first',
  start: (scope) => startServer(scope, join(COMPILED, 'relay.js'), [join(scope.folder(), 'log')]),
}
