import { LIMITS } from '@cofill/shared/model/limits.ts'
import { isLight, weighSteps, weightOf } from '@cofill/shared/model/work/steps.ts'
import { Turns } from '@cofill/shared/model/work/turns.ts'
import type { PartSender } from '@cofill/shared/sync/parts.ts'
import type { Hold } from '../../node/budget.ts'
import { failureOf, type Services } from '../../rooms/services.ts'
import { encode, encodeLarge, sendEncoded, type Connection, type Encoded } from './wire.ts'

const EVENT = '2'
const ACK = '3'
/** What a message that waits counts as at least, and at most. */
const WAITING_WEIGHT = { least: 200, most: 1_000_000 }

/** Each message is encoded once, however many connections get it. Of a large one, this has only the weight. */
const small = new WeakMap<object, Encoded | number>()
const large = new WeakMap<object, { encoded: Promise<Encoded>; hold: Hold; users: number }>()

/** Sends one connection's messages in order, as Socket.IO's `emit` would. A large one is never made in one go. */
export class Outlet {
  private readonly turns = new Turns()
  private waiting = 0
  private isStopped = false
  private readonly stopped: Promise<void>
  private resolveStopped?: () => void

  /** With `parts`, a large event travels in those. Other clients need it as one packet. */
  constructor(
    private readonly connection: Connection,
    private readonly services: Services,
    private readonly parts?: PartSender,
  ) {
    this.stopped = new Promise((resolve) => (this.resolveStopped = resolve))
    connection.on('close', () => this.stop())
  }

  /** `message` is the same object for everyone who gets the event. */
  emit(message: object, name: string, payload: unknown): void {
    void this.send(message, EVENT, [name, payload])
  }

  /** Resolves once the next one is worth making. */
  async acknowledge(id: string, ...args: unknown[]): Promise<void> {
    if (id) await this.send(args, ACK + id, args)
  }

  /** Gives up on what waits, so that a last message goes out at once. */
  stop(): void {
    this.isStopped = true
    this.resolveStopped?.()
  }

  private send(message: object, header: string, args: unknown[]): Promise<void> | void {
    let known = small.get(message)
    if (!known)
      small.set(
        message,
        (known = isLight(args)
          ? encode(header + JSON.stringify(args))
          : Math.min(weightOf(args, WAITING_WEIGHT.most), WAITING_WEIGHT.most)),
      )
    const encoded = known
    if (typeof encoded !== 'number' && (this.turns.isIdle || this.isStopped))
      return sendEncoded(this.connection, encoded)
    const weight = typeof encoded === 'number' ? encoded : WAITING_WEIGHT.least + encoded.packet.length
    if ((this.waiting += weight) > LIMITS.unreadBytes) return this.connection.close(true)
    return this.turns.take(async () => {
      this.waiting -= weight
      if (this.isStopped) return
      if (typeof encoded !== 'number') return sendEncoded(this.connection, encoded)
      try {
        if (this.parts && header === EVENT) await this.sendParts(this.parts, args[1])
        else await this.sendWhole(message, header, args)
      } catch (error) {
        // The client comes back by itself, when there may be memory for it.
        failureOf(this.services, error)
        this.connection.close(true)
      }
    })
  }

  private async sendParts(parts: PartSender, payload: unknown): Promise<void> {
    const weight = await this.services.pacer.run(weighSteps(payload))
    await Promise.race([parts.send(payload, weight), this.stopped])
  }

  private async sendWhole(message: object, header: string, args: unknown[]): Promise<void> {
    const { budget, pacer } = this.services
    const hold = budget.hold()
    const shared = large.get(message) ?? {
      encoded: pacer.run(encodeLarge(header, args, hold)),
      hold,
      users: 0,
    }
    large.set(message, shared)
    shared.users++
    try {
      const { packet, options } = await shared.encoded
      await Promise.race([new Promise((sent) => this.connection.write(packet, options, sent)), this.stopped])
    } finally {
      if (!--shared.users && large.delete(message)) shared.hold.release()
    }
  }
}
