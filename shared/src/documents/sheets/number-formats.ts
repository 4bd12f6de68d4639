import { format, getFormatDateInfo, isDateFormat, isPercentFormat } from 'numfmt'
import type { CellValue, Look } from './sheet.ts'

export type FormatKind = 'general' | 'text' | 'number' | 'percent' | 'date' | 'datetime' | 'time'

const DAY_MS = 86_400_000
/** Excel's longest code. */
const LONGEST_CODE = 255
const kinds = new WeakMap<Look, FormatKind>()

function kindOfCode(code: string): FormatKind {
  if (code === '@') return 'text'
  if (/^(general)?$/i.test(code) || code.length > LONGEST_CODE) return 'general'
  try {
    if (!isDateFormat(code))
      return isPercentFormat(code) ? 'percent' : /[0#?]/.test(code) ? 'number' : 'general'
    const { year, month, day, hours } = getFormatDateInfo(code)
    return year || month || day ? (hours ? 'datetime' : 'date') : 'time'
  } catch {
    return 'general'
  }
}

/** What a cell's number format says that it holds. */
export function formatKindOf(look: Look): FormatKind {
  let kind = kinds.get(look)
  if (!kind) kinds.set(look, (kind = kindOfCode(look.format)))
  return kind
}

/** Day 0. The 1900 system counts a 29 February 1900 that never was, so its days before March are one off. */
function epochOf(isFrom1904: boolean, isEarly: boolean): number {
  return isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, isEarly ? 31 : 30)
}

/** A day number as `2026-03-31T14:30:00`. A sheet has no time zone. */
export function momentOf(serial: number, isFrom1904: boolean): string | undefined {
  const moment = new Date(epochOf(isFrom1904, serial < 61) + Math.round((serial * DAY_MS) / 1000) * 1000)
  return serial >= 0 && moment.getUTCFullYear() <= 9999 ? moment.toISOString().slice(0, 19) : undefined
}

/** The day number of a date, or of a date and time as the clock showed it. Nothing before the first day. */
export function serialOf(moment: string, isFrom1904: boolean): number | undefined {
  const time = Date.parse(`${moment.length > 10 ? moment.slice(0, 19).toUpperCase() : `${moment}T00:00:00`}Z`)
  const serial = (time - epochOf(isFrom1904, moment < '1900-03')) / DAY_MS
  return serial >= (isFrom1904 ? 0 : 1) ? serial : undefined
}

/** A value as the sheet shows it, except that dates are in ISO order. */
export function shownText(value: CellValue | undefined, look: Look, isFrom1904: boolean): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
  if (typeof value !== 'number') return value?.trim() ?? ''
  const kind = formatKindOf(look)
  // Excel keeps 15 digits.
  const plain = String(Number(value.toPrecision(15)))
  if (kind === 'general' || kind === 'text') return plain
  if (kind === 'date') return momentOf(value, isFrom1904)?.slice(0, 10) ?? plain
  if (kind === 'datetime') return momentOf(value, isFrom1904)?.replace('T', ' ').replace(/:00$/, '') ?? plain
  return format(look.format, value, { throws: false, invalid: plain }).trim()
}
