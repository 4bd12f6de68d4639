import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'

/** A TCP relay on 127.0.0.1. `join` connects each client to the port that `nextPort` gives. */
async function startRelay(nextPort: () => number, join: (client: Socket, server: Socket) => void) {
  const sockets = new Set<Socket>()
  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: '127.0.0.1', port: nextPort(), noDelay: true })
    for (const socket of [client, server]) {
      sockets.add(socket)
      socket.on('error', () => undefined).on('close', () => [client, server].forEach((end) => end.end()))
    }
    join(client, server)
  }).listen(0, '127.0.0.1')
  await once(relay, 'listening')
  onTestFinished(() => {
    relay.close()
    for (const socket of sockets) socket.destroy()
  })
  return (relay.address() as AddressInfo).port
}

/** A plain round-robin proxy in front of some nodes. */
export async function roundRobin(...nodes: { url: string }[]) {
  let count = 0
  const port = await startRelay(
    () => Number(new URL(nodes[count++ % nodes.length]!.url).port),
    (client, server) => client.pipe(server).pipe(client),
  )
  return `http://127.0.0.1:${port}`
}

/** `hold` keeps a message back until `release`. `cut` closes its connection instead of delivering it. */
type Fate = 'pass' | 'drop' | 'hold' | 'cut'

export const NOTIFICATION = 'A'
export const ROW_DESCRIPTION = 'T'
export const COMMAND_COMPLETE = 'C'

/** Stands between a node and PostgreSQL, and lets the test decide what becomes of each message to the node. */
export async function faultyLink(databaseUrl: string) {
  const url = new URL(databaseUrl)
  const databasePort = Number(url.port)
  const held: (() => void)[] = []
  const link = {
    fate: (_type: string, _text: string): Fate => 'pass',
    release(order: 'in order' | 'reversed' = 'in order') {
      link.fate = () => 'pass'
      for (const deliver of order === 'reversed' ? held.splice(0).reverse() : held.splice(0)) deliver()
    },
  }
  const port = await startRelay(
    () => databasePort,
    (node, database) => {
      node.pipe(database)
      let unread = Buffer.alloc(0)
      database.on('data', (chunk) => {
        unread = Buffer.concat([unread, chunk])
        // Each message is a type byte, and a length that counts itself.
        while (unread.length >= 5 && unread.length > unread.readInt32BE(1)) {
          const message = unread.subarray(0, unread.readInt32BE(1) + 1)
          unread = unread.subarray(message.length)
          const fate = link.fate(message.toString('latin1', 0, 1), message.toString('utf8', 5))
          if (fate === 'pass') node.write(message)
          if (fate === 'hold') held.push(() => node.write(message))
          if (fate === 'cut') return void node.destroy()
        }
      })
    },
  )
  url.port = String(port)
  return Object.assign(link, { url: url.href })
}
