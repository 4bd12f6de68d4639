import { PdfDict, PdfName, Standard14Font } from '@libpdf/core'
import { stringOf } from './acro-form.ts'
import { PdfFile, type PdfObject } from './pdf-file.ts'

export interface Font {
  /** For an appearance's resources. */
  object: PdfObject
  has(letter: string): boolean
  /** At a size of 1. */
  widthOf(text: string): number
  encode(text: string): Iterable<number>
}

export function standardFont(name: string, encoding?: string): PdfDict {
  const names = { Type: 'Font', Subtype: 'Type1', BaseFont: name, ...(encoding && { Encoding: encoding }) }
  return PdfDict.of(Object.fromEntries(Object.entries(names).map(([key, value]) => [key, PdfName.of(value)])))
}

/** The letters of WinAnsiEncoding from 0x80 to 0x9f. The others are those of Latin-1. */
const UPPER = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ'

/** Every viewer has it. */
function helvetica(): Font {
  const metrics = Standard14Font.of('Helvetica')
  const codeOf = (letter: string): number =>
    /[ -~\xa0-\xff]/.test(letter)
      ? letter.charCodeAt(0)
      : letter !== '\0' && UPPER.includes(letter)
        ? 0x80 + UPPER.indexOf(letter)
        : 0
  return {
    object: standardFont('Helvetica', 'WinAnsiEncoding'),
    has: (letter) => codeOf(letter) > 0,
    widthOf: (text) => metrics.widthOfTextAtSize(text, 1),
    encode: (text) => Array.from(text, codeOf),
  }
}

function formFont(file: PdfFile, name: string): Font | undefined {
  const font = file.pdf.getForm()?.acroForm().getExistingFont(name)
  const dict = font?.ref && file.resolve(font.ref)
  if (!font?.ref || !(dict instanceof PdfDict)) return undefined
  // A subset has only the letters that its author used, and a simple font does not say which.
  if (!font.isCIDFont && /^[A-Z]{6}\+|dingbats|symbol/i.test(stringOf(dict.get('BaseFont', file.resolve))))
    return undefined
  return {
    object: font.ref,
    has: (letter) =>
      (letter === ' ' ? font.canEncode(letter) : font.canUseForAppearance(letter)) &&
      font.getTextWidth(letter, 1) > 0,
    widthOf: (text) => font.getTextWidth(text, 1),
    encode: (text) => font.encodeTextToBytes(text),
  }
}

/** The field's own font if it has the text's letters, and else the one that lacks fewer. */
export function fontFor(file: PdfFile, name: string, text: string): { font: Font; missing: string[] } {
  const letters = [...new Set(text.replaceAll('\n', ''))]
  const [own, standard] = [formFont(file, name), helvetica()]
  const lacking = (font: Font): { font: Font; missing: string[] } => ({
    font,
    missing: letters.filter((letter) => !font.has(letter)),
  })
  const [first, second] = [own && lacking(own), lacking(standard)]
  return first &&
    first.missing.length <= second.missing.length &&
    (!first.missing.length || first.font.has('?'))
    ? first
    : second
}
