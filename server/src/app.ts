import { Emitter } from '@cofill/shared/sync/emitter.ts'
import type { Socket } from 'node:net'
import { Gate } from './access/gate.ts'
import type { Api } from './http/api.ts'
import { createHttpServer } from './http/server.ts'
import { reporterFor, type Logger } from './log.ts'
import type { Settings } from './options.ts'
import { nodePlatform } from './platform.ts'
import { createOpenRoom } from './rooms/create.ts'
import { Rooms } from './rooms/rooms.ts'
import type { Services } from './rooms/services.ts'
import { createSocketServer } from './socket/server.ts'
import type { Store } from './store/store.ts'

/** How long requests under way get to finish when the server stops. */
const DRAIN_MS = 3_000

export interface App {
  http: Api
  /** Finishes the commands that have arrived, then closes every connection and the store. */
  close(): Promise<void>
}

/** Wires the parts together around a store. It does not listen yet. */
export async function createApp(settings: Settings, store: Store, logger: Logger): Promise<App> {
  const services: Services = {
    store,
    platform: nodePlatform,
    now: Date.now,
    rateLimit: settings.rateLimit,
    events: new Emitter(),
    report: reporterFor(logger),
  }
  if (settings.openRoom) await createOpenRoom(services)
  const rooms = new Rooms(services)
  const gate = new Gate(rooms, services, settings.openRoom)
  const http = await createHttpServer({ gate, services, policy: settings }, { openRoom: settings.openRoom })
  const io = createSocketServer(http.server, gate, settings, services)
  // `closeAllConnections` passes over upgraded ones, and a WebSocket whose peer is gone would hold up the exit.
  const connections = new Set<Socket>()
  http.server.on('connection', (connection) => {
    connections.add(connection)
    connection.once('close', () => connections.delete(connection))
  })

  return {
    http,
    async close() {
      const closed = http.close()
      await rooms.close()
      // One turn of the event loop lets the last frames reach their sockets.
      await new Promise((resume) => setImmediate(resume))
      io.engine.close()
      const sweep = setInterval(() => http.server.closeIdleConnections(), 20)
      const force = setTimeout(() => connections.forEach((connection) => connection.destroy()), DRAIN_MS)
      await closed
      clearInterval(sweep)
      clearTimeout(force)
      await store.close()
    },
  }
}
