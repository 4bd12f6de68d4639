import { LIMITS } from '@cofill/shared/model/limits.ts'
import { Decoder, Encoder, PacketType, type Packet } from 'socket.io-parser'

/** An event as it came, before anything was built from it. */
export class Unread {
  constructor(
    readonly json: string,
    /** The id of the acknowledgement that it asks for. */
    readonly ack: string,
  ) {}
}

/** Leaves the parsing of events to the connection's inbox, which can count and pause. All else has to be small. */
class LazyDecoder extends Decoder {
  override add(data: unknown): void {
    if (Buffer.isBuffer(data) && data.length > LIMITS.handshakeBytes)
      throw new Error('binary data is too large')
    super.add(data)
  }

  protected override decodeString(text: string): Packet {
    const [header, ack = ''] = /^2(\d{0,15})(?=\[)/.exec(text) ?? []
    if (header)
      return {
        type: PacketType.EVENT,
        nsp: '/',
        data: ['unread', new Unread(text.slice(header.length), ack)],
      }
    if (text.length > LIMITS.handshakeBytes) throw new Error('the packet is too large')
    return super.decodeString(text)
  }
}

export const parser = { Encoder, Decoder: LazyDecoder }
