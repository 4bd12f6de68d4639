import { analyse } from 'chardet'
import { decoderFor, decodeText, utf8 } from '../../exchange/text-codec.ts'
import { damaged, refuse } from '../refusal.ts'

/** What the page offers where the guess is wrong. */
export const LEGACY_ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'windows-874',
  'macintosh',
  'koi8-r',
  'shift_jis',
  'euc-jp',
  'gb18030',
  'big5',
  'euc-kr',
]

/** Spreadsheets save in the Windows code pages. A detector names the ISO one, where both fit. */
const WINDOWS: Record<string, string> = {
  'ISO-8859-2': 'windows-1250',
  'ISO-8859-7': 'windows-1253',
  'ISO-8859-8': 'windows-1255',
}

export function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeText(bytes, encoding)
  } catch {
    return undefined
  }
}

function unicodeOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes
  if (
    (first === 0 && second === 0) ||
    (first === 0xff && third === 0 && fourth === 0) ||
    (second === 0 && third === 0 && fourth === 0)
  )
    refuse('This is UTF-32, or not text at all. Save it as CSV in UTF-8.')
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  const zeros = [0, 1].map(
    (side) => bytes.subarray(0, 2_000).filter((byte, at) => !byte && at % 2 === side).length,
  )
  const [even = 0, odd = 0] = zeros
  if (even + odd < Math.min(bytes.length, 2_000) / 50 + 1) return 'utf-8'
  return odd > 3 * even ? 'utf-16le' : even > 3 * odd ? 'utf-16be' : 'utf-8'
}

/** Western text has its accented letters one at a time, inside words. Short files mislead a detector. */
function looksWestern(text: string): boolean {
  return !/[^\0-\x7f]{3}|\p{L}[³¹¿¾¼½±¶§£¥]\p{L}|[\x80-\x9f]|\p{Ll}[ƒ‚„†‡ˆ‰]/u.test(text)
}

/** A CSV file's text. `isGuess` is set where it is not Unicode, and nobody has named its code page. */
export function decodeCsv(
  bytes: Uint8Array,
  named?: string,
): { text: string; encoding: string; isGuess: boolean } {
  const unicode = unicodeOf(bytes)
  const asUnicode = tryDecoding(bytes, unicode)
  if (
    named !== undefined &&
    (asUnicode === undefined || (unicode === 'utf-8' && !asUnicode.startsWith('\uFEFF')))
  ) {
    const text =
      tryDecoding(bytes, named) ??
      refuse(
        `The file cannot be read as ${JSON.stringify(named)}. Name its encoding, such as windows-1252 or shift_jis.`,
      )
    return { text, encoding: decoderFor(named).encoding, isGuess: false }
  }
  if (asUnicode !== undefined) return { text: asUnicode, encoding: unicode, isGuess: false }
  if (unicode !== 'utf-8' || (bytes[0] === 0xef && bytes[1] === 0xbb))
    damaged('it starts as Unicode, and does not go on so')
  const guesses = analyse(bytes.subarray(0, 200_000)).filter(({ name }) => !name.startsWith('UTF'))
  const western = decodeText(bytes, 'windows-1252')
  const isWestern =
    looksWestern(western.slice(0, 200_000)) &&
    !guesses
      .slice(0, 1)
      .some(({ lang, confidence }) => ['cs', 'pl', 'hu', 'ro', 'tr'].includes(lang ?? '') && confidence > 30)
  for (const { name } of isWestern ? [] : guesses) {
    const label = WINDOWS[name] ?? name
    const text = tryDecoding(bytes, label)
    if (text !== undefined) return { text, encoding: decoderFor(label).encoding, isGuess: true }
  }
  return { text: western, encoding: 'windows-1252', isGuess: true }
}

/** Platforms only decode legacy code pages. This turns their decoder around. */
function tableOf(encoding: string): Map<string, number[]> {
  const table = new Map<string, number[]>()
  const learn = (...bytes: number[]): boolean => {
    const sign = tryDecoding(Uint8Array.from(bytes), encoding)
    if (sign && [...sign].length === 1 && !table.has(sign)) table.set(sign, bytes)
    return Boolean(sign)
  }
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead)) for (let trail = 0x40; trail < 255; trail++) learn(lead, trail)
  }
  return table
}

export interface Encoder {
  has(sign: string): boolean
  /** What the encoding lacks becomes `?`. */
  encode(text: string): Uint8Array<ArrayBuffer>
}

export function encoderFor(encoding: string): Encoder {
  if (encoding === 'utf-8') return { has: () => true, encode: utf8 }
  if (encoding.startsWith('utf-16')) {
    return {
      has: () => true,
      encode(text) {
        const view = new DataView(new ArrayBuffer(text.length * 2))
        for (let at = 0; at < text.length; at++)
          view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf-16le')
        return new Uint8Array(view.buffer)
      },
    }
  }
  const table = tableOf(encoding)
  return {
    has: (sign) => table.has(sign),
    encode(text) {
      const bytes = new Uint8Array(text.length * 2)
      let length = 0
      for (const sign of text) for (const byte of table.get(sign) ?? [0x3f]) bytes[length++] = byte
      return bytes.slice(0, length)
    },
  }
}
