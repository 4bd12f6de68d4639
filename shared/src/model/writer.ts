import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'

/** A writer's public id. Not on `crypto.subtle`, which a plain-HTTP page lacks. */
export function writerId(secret: string): string {
  return bytesToHex(sha256(utf8ToBytes(secret))).slice(0, 16)
}
