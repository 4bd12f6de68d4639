import { SQLite } from '@hocuspocus/extension-sqlite'
import { Server } from '@hocuspocus/server'

const [database, flushDelay] = process.argv.slice(2)
const server = new Server({
  address: '127.0.0.1',
  port: 0,
  quiet: true,
  extensions: [new SQLite({ database })],
  ...(flushDelay && { flushDelay: Number(flushDelay) }),
})
await server.listen()
console.log(`http://127.0.0.1:${server.address.port}`)
