// Browsers and Node both have these two.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder
declare const TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> }

export interface Decoder {
  readonly encoding: string
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string
}

/** It throws on bytes that are not in the encoding, and keeps a byte-order mark as U+FEFF. */
export function decoderFor(encoding: string): Decoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
}

export function decodeText(bytes: Uint8Array, encoding: string): string {
  const decoder = decoderFor(encoding)
  // In one call, some versions of Node read Windows-1252 as Latin-1.
  return encoding === 'utf-8'
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode()
}

export function utf8(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text)
}

/** UTF-8, with U+FFFD for what is not. */
export function lenientText(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: false, ignoreBOM: true }).decode(bytes)
}
