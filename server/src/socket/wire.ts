import { LIMITS } from '@cofill/shared/model/limits.ts'
import { SYNC_EVENT, type ServerMessage } from '@cofill/shared/model/protocol.ts'
import type { Socket } from 'socket.io'

type Connection = Socket['conn']

const encoded = new WeakMap<ServerMessage, string>()

/**
 * Sends a message as Socket.IO's `emit` would, as an EVENT packet of the main namespace,
 * but encodes it once however many connections get it.
 */
export function sendEncoded(connection: Connection, message: ServerMessage): void {
  let packet = encoded.get(message)
  if (packet === undefined) encoded.set(message, (packet = `2${JSON.stringify([SYNC_EVENT, message])}`))
  connection.write(packet)
}

/** Engine.IO queues without bound while a client does not read. It hands the queue on, and says `drain`, once it does. */
export function dropWhenStalled(connection: Connection): void {
  let queued = 0
  connection.on('drain', () => (queued = 0))
  connection.on('packetCreate', ({ data }: { data?: unknown }) => {
    // What is queued already counts, not this packet: one snapshot may be larger than the limit.
    if (queued > LIMITS.unreadBytes) queueMicrotask(() => connection.close(true))
    queued += typeof data === 'string' ? data.length : 0
  })
}
