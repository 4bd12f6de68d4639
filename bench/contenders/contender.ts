import type { WebSocket } from 'ws'
import type { Scope } from '../harness/scope.ts'
import type { ServerProcess } from '../harness/server-process.ts'

export interface Address {
  url: string
  room: string
  key?: string
}

/** A person with the contender's own client, and so with the room's state. */
export interface Client {
  insert(field: string, at: number, text: string): void
  text(field: string): string
  /** Apart from `text`, since building the string is not free everywhere. */
  length(field: string): number
  onChange(listener: () => void): void
  showCaret?(field: string, at: number): void
  close(): void
}

export interface Contender {
  label: string
  start(scope: Scope): Promise<ServerProcess>
  createRoom(url: string, fields: string[]): Promise<Address>
  join(address: Address): Promise<Client>
  /** Joins, and hands over the bare socket. */
  joinBare(address: Address): Promise<WebSocket>
  /** The answer to a message, if it is the protocol's ping. */
  pong?(message: Buffer): string | Buffer | undefined
}
