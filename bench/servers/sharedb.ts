import WebSocketJSONStream from '@teamwork/websocket-json-stream'
import type { AddressInfo } from 'node:net'
import ShareDB from 'sharedb'
import { WebSocketServer } from 'ws'

const backend = new ShareDB()
const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
server.on('connection', (socket) => {
  // Writing to someone who has just left is an error on the stream.
  backend.listen(new WebSocketJSONStream(socket).on('error', () => undefined))
})
server.on('listening', () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`))
