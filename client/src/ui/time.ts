export function formatMoment(moment: string | number): string {
  return new Date(moment).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
}

/** A day such as 2026-03-01, which is the same day in every time zone. */
export function formatDay(day: string): string {
  const isThisYear = day.startsWith(String(new Date().getFullYear()))
  const year = isThisYear ? undefined : 'numeric'
  return new Date(day).toLocaleDateString(undefined, {
    timeZone: 'UTC',
    day: 'numeric',
    month: 'short',
    year,
  })
}

/** The time on this machine's clock, as a `datetime-local` input holds it. */
export function toLocalTime(moment: Date): string {
  if (Number.isNaN(moment.getTime())) return ''
  const shifted = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000)
  return shifted.toISOString().slice(0, 19).replace(/:00$/, '')
}

/** A time on this machine's clock as RFC 3339, with the offset that applies on that day. */
export function fromLocalTime(local: string): string {
  const offset = -Math.round(new Date(local).getTimezoneOffset())
  const pad = (value: number): string => String(Math.floor(value)).padStart(2, '0')
  const zone = offset
    ? `${offset < 0 ? '-' : '+'}${pad(Math.abs(offset) / 60)}:${pad(Math.abs(offset) % 60)}`
    : 'Z'
  return `${local}${local.length === 16 ? ':00' : ''}${zone}`
}
