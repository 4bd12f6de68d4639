import { WebSocket } from 'ws'

// Engine.IO's packet types, followed by Socket.IO's where there is a second digit.
const OPEN = '0'
const PING = '2'
const PONG = '3'
const CONNECT = '40'
const EVENT = '42'
const CONNECT_ERROR = '44'

export function socketIoPong(message: Buffer): string | undefined {
  return message.length === 1 && message.toString() === PING ? PONG : undefined
}

/** Connects with no client library. With a `greeting`, it emits that and waits for the first event. */
export function connectBare(url: string, auth: object, greeting?: [string, unknown]): Promise<WebSocket> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`)
  return new Promise((resolve, reject) => {
    socket.on('error', reject).on('close', () => reject(new Error('The server closed the connection.')))
    socket.on('message', (message: Buffer) => {
      const type = message.toString('utf8', 0, 2)
      if (type === PING) socket.send(PONG)
      else if (type.startsWith(OPEN)) socket.send(CONNECT + JSON.stringify(auth))
      else if (type === CONNECT_ERROR) reject(new Error(message.toString()))
      else if (type === CONNECT && greeting) socket.send(EVENT + JSON.stringify(greeting))
      else resolve(socket)
    })
  })
}
