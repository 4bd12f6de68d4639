import { escapeXml, walkXml, type Tag } from '../package/xml.ts'

/** XML cannot hold every character, so Office spells some as `_x000D_`. */
export function fromOfficeText(text: string): string {
  if (!text.includes('_x')) return text
  const decoded = text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
  return decoded.replace(/\p{Surrogate}/gu, '\ufffd')
}

export function toOfficeText(text: string): string {
  const spell = (sign: string): string =>
    `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
  return escapeXml(text.replace(/_(?=x[\da-fA-F]{4})|(?![\t\n\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/gu, spell))
}

/** Whether an element is a piece of a rich text. Its reading aid in Japanese is not. */
export function isTextRun({ name, parent }: Tag): boolean {
  return name === 't' && parent?.name !== 'rPh'
}

/** Calls `found` with the whole text of each element of a name. */
export function readTexts(
  xml: string,
  element: string,
  found: (text: string, tag: Tag, end: number) => void,
): void {
  let whole = ''
  walkXml(xml, {
    close(tag, text, end) {
      if (isTextRun(tag)) whole += text
      if (tag.name !== element) return
      found(fromOfficeText(whole), tag, end)
      whole = ''
    },
  })
}

/** The most text that Excel keeps in one cell. */
export const LONGEST_CELL = 32_767
