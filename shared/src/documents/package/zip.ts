import { deflateSync, Inflate } from 'fflate'
import { formatBytes, formatLimit, LIMITS } from '../../model/limits.ts'
import { damaged, pastLimit, refuse } from '../refusal.ts'

// fflate reads and writes whole archives, but cannot pass a part on still packed. That needs the directory,
// whose layout is in PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16.

const LOCAL = 0x04034b50
const CENTRAL = 0x02014b50
const END = 0x06054b50
const END_64 = 0x06064b50
const IN_64_BITS = 0xffffffff
const STORED = 0
const DEFLATED = 8
const ENCRYPTED_FLAG = 1
const UTF8_FLAG = 0x800
/** 1980-01-01, as Office writes it. */
const NO_TIME = 0x00210000
/** Deflate packs at most about a thousand to one, so a slice of this size unpacks to 16 MB at worst. */
const SLICE = 16 * 1024
const MOST_PARTS = 20_000

export interface ZipEntry {
  name: Uint8Array
  flags: number
  method: number
  time: number
  crc: number
  size: number
  packed: Uint8Array
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
  return crc
})

function crc32(bytes: Uint8Array): number {
  let crc = -1
  for (let index = 0; index < bytes.length; index++)
    crc = (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8)
  return ~crc >>> 0
}

export function isZip([first, second, third = 0xff]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && third < 9
}

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const u16 = (at: number): number => view.getUint16(at, true)
  const u32 = (at: number): number => view.getUint32(at, true)
  const u64 = (at: number): number => Number(view.getBigUint64(at, true))
  let end = bytes.length - 22
  while (u32(end) !== END) end--
  const end64 = u32(end + 16) === IN_64_BITS || u16(end + 10) === 0xffff ? u64(end - 12) : undefined
  if (end64 !== undefined && u32(end64) !== END_64) throw new RangeError()
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32)
  if (count > MOST_PARTS) pastLimit(`A document can have at most ${formatLimit(MOST_PARTS)} parts.`)
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48)
  return Array.from({ length: count }, () => {
    if (u32(at) !== CENTRAL) throw new RangeError()
    const extras = at + 46 + u16(at + 28)
    let wide = extras
    const widen = (value: number): number => {
      if (value !== IN_64_BITS) return value
      if (wide === extras) {
        while (u16(wide) !== 1) wide += 4 + u16(wide + 2)
        wide += 4
      }
      return u64((wide += 8) - 8)
    }
    const [size, packedSize, local] = [widen(u32(at + 24)), widen(u32(at + 20)), widen(u32(at + 42))]
    const start = local + 30 + u16(local + 26) + u16(local + 28)
    if (u32(local) !== LOCAL || start + packedSize > bytes.length) throw new RangeError()
    const entry = {
      name: bytes.subarray(at + 46, extras),
      flags: u16(at + 8),
      method: u16(at + 10),
      time: u32(at + 12),
      crc: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    }
    at = extras + u16(at + 30) + u16(at + 32)
    return entry
  })
}

/** An archive's entries, still packed. */
export function readZip(bytes: Uint8Array, mostUnpacked: number = LIMITS.unpackedBytes): ZipEntry[] {
  let entries: ZipEntry[]
  try {
    entries = readDirectory(bytes)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    damaged('its list of parts cannot be read')
  }
  if (entries.some(({ flags }) => flags & ENCRYPTED_FLAG))
    refuse('The file has a password. Save a copy without it.')
  // Entries can be made to overlap, and would then be written out many times over.
  if (entries.reduce((sum, { packed }) => sum + packed.length, 0) > bytes.length) damaged('its parts overlap')
  if (entries.reduce((sum, { size }) => sum + size, 0) > mostUnpacked) {
    pastLimit(
      `The file unpacks to more than ${formatBytes(mostUnpacked)}. Save a copy without the sheets and pictures that the form does not need.`,
    )
  }
  return entries
}

/** Stops as soon as an entry turns out larger than it says, so the directory's sizes bound the work. */
export function unpackEntry({ method, packed, size, crc }: ZipEntry): Uint8Array {
  let content = packed
  if (method === DEFLATED) {
    content = new Uint8Array(size)
    let length = 0
    const inflate = new Inflate((chunk) => {
      content.set(chunk, length)
      length += chunk.length
    })
    try {
      for (let at = 0; at < packed.length; at += SLICE)
        inflate.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length)
    } catch {
      damaged('a part cannot be unpacked, or is larger than it says')
    }
  } else if (method !== STORED) refuse('The file is packed in an unusual way. Open it and save a new copy.')
  return content.length === size && crc32(content) === crc ? content : damaged('a part fails its checksum')
}

export function packEntry(name: Uint8Array, content: Uint8Array, isPacked = false): ZipEntry {
  const packed = isPacked ? content : deflateSync(content, { level: 1 })
  return {
    name,
    flags: UTF8_FLAG,
    method: isPacked ? STORED : DEFLATED,
    time: NO_TIME,
    crc: crc32(content),
    size: content.length,
    packed,
  }
}

export function writeZip(entries: readonly ZipEntry[]): Uint8Array<ArrayBuffer> {
  const directoryAt = entries.reduce((sum, { name, packed }) => sum + 30 + name.length + packed.length, 0)
  const directoryLength = entries.reduce((sum, { name }) => sum + 46 + name.length, 0)
  const bytes = new Uint8Array(directoryAt + directoryLength + 22)
  const view = new DataView(bytes.buffer)
  const u16 = (at: number, value: number): void => view.setUint16(at, value, true)
  const u32 = (at: number, value: number): void => view.setUint32(at, value, true)
  let [local, central] = [0, directoryAt]
  for (const { name, flags, method, time, crc, size, packed } of entries) {
    u32(local, LOCAL)
    u32(central, CENTRAL)
    u16(central + 4, 20)
    // Both headers have this run of values.
    for (const at of [local + 4, central + 6]) {
      u16(at, 20)
      u16(at + 2, flags & UTF8_FLAG)
      u16(at + 4, method)
      u32(at + 6, time)
      u32(at + 10, crc)
      u32(at + 14, packed.length)
      u32(at + 18, size)
      u16(at + 22, name.length)
    }
    u32(central + 42, local)
    bytes.set(name, central + 46)
    bytes.set(name, local + 30)
    bytes.set(packed, local + 30 + name.length)
    local += 30 + name.length + packed.length
    central += 46 + name.length
  }
  u32(central, END)
  u16(central + 8, entries.length)
  u16(central + 10, entries.length)
  u32(central + 12, directoryLength)
  u32(central + 16, directoryAt)
  return bytes
}
