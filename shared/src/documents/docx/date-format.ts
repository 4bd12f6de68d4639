function named(date: Date, language: string, options: Intl.DateTimeFormatOptions): string {
  try {
    return date.toLocaleDateString(language, { ...options, timeZone: 'UTC' })
  } catch {
    return named(date, 'en', options)
  }
}

/** A day as a date control shows it. Its format may also ask for a time, which is then midnight. */
export function formatDay(day: string, format = 'yyyy-MM-dd', language = 'en'): string {
  const date = new Date(`${day}T00:00:00Z`)
  const [year = '', month = '', dayOfMonth = ''] = day.split('-')
  return format.slice(0, 100).replace(/'([^']*)'|am\/pm|d+|M+|y+|h+|m+|s+/gi, (code, quoted?: string) => {
    const [letter, length] = [code[0] === 'M' ? 'M' : code[0]?.toLowerCase(), code.length]
    const width = length > 3 ? 'long' : 'short'
    if (quoted !== undefined) return quoted
    if (letter === 'a') return 'AM'
    if (letter === 'y') return length > 2 ? year : year.slice(2)
    if (letter !== 'd' && letter !== 'M') return code[0] === 'h' ? '12' : '00'
    if (length > 2) return named(date, language, letter === 'd' ? { weekday: width } : { month: width })
    const digits = letter === 'd' ? dayOfMonth : month
    return length === 2 ? digits : `${Number(digits)}`
  })
}
