import { LIMITS } from '@cofill/shared/model/limits.ts'
import { SYNC_EVENT, type ServerMessage } from '@cofill/shared/model/protocol.ts'
import type { Socket as NetworkSocket } from 'node:net'
import type { Socket } from 'socket.io'

type Connection = Socket['conn']

interface Encoded {
  /** For long-polling. */
  packet: string
  /** Engine.IO writes `wsPreEncodedFrame` to a WebSocket as it is. Socket.IO's own broadcast does the same. */
  options: { compress: boolean; wsPreEncodedFrame: [Buffer] }
}

const ENGINE_MESSAGE = '4'
const SOCKET_EVENT = '2'

/** From RFC 6455, section 5.2. */
const FINAL_TEXT_FRAME = 0x81
const LENGTH_IN_16_BITS = 126
const LENGTH_IN_64_BITS = 127

const encoded = new WeakMap<ServerMessage, Encoded>()

/** Header and payload in one buffer, which is a plain write where two would be a corked, gathered one. */
function webSocketFrame(text: string): Buffer {
  const length = Buffer.byteLength(text)
  const lengthBytes = length < LENGTH_IN_16_BITS ? 0 : length < 2 ** 16 ? 2 : 8
  const frame = Buffer.allocUnsafe(2 + lengthBytes + length)
  frame[0] = FINAL_TEXT_FRAME
  frame[1] = lengthBytes === 0 ? length : lengthBytes === 2 ? LENGTH_IN_16_BITS : LENGTH_IN_64_BITS
  if (lengthBytes === 2) frame.writeUInt16BE(length, 2)
  if (lengthBytes === 8) frame.writeBigUInt64BE(BigInt(length), 2)
  frame.write(text, 2 + lengthBytes)
  return frame
}

function encode(message: ServerMessage): Encoded {
  const packet = SOCKET_EVENT + JSON.stringify([SYNC_EVENT, message])
  return { packet, options: { compress: true, wsPreEncodedFrame: [webSocketFrame(ENGINE_MESSAGE + packet)] } }
}

/**
 * The network socket under a WebSocket, while nothing waits in it or in Engine.IO, so that a write cannot
 * overtake another. After an upgrade from long-polling, the request's socket is no longer the one in use.
 */
function idleSocket({ transport, upgraded, readyState, request }: Connection): NetworkSocket | undefined {
  if (readyState !== 'open' || upgraded || transport.name !== 'websocket' || !transport.writable) return
  return request.socket.writable && !request.socket.writableLength ? request.socket : undefined
}

/**
 * Sends a message as Socket.IO's `emit` would, as an EVENT packet of the main namespace,
 * but encodes it once however many connections get it.
 */
export function sendEncoded(connection: Connection, message: ServerMessage): void {
  let known = encoded.get(message)
  if (!known) encoded.set(message, (known = encode(message)))
  // In a crowd, Engine.IO's queue, events and callbacks around each write cost more than the system call.
  const socket = idleSocket(connection)
  if (socket) socket.write(known.options.wsPreEncodedFrame[0])
  else connection.write(known.packet, known.options)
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
