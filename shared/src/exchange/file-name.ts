/** A name that every system can save. Only the letters and digits of `title` reach it. */
export function fileNameFor(title: string, ending: string): string {
  const words = title.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['room']
  return `${[...words.join('-')].slice(0, 80).join('')}.${ending}`
}

/** In lower case, and without the dot. Empty where there is none. */
export function endingOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase() ?? ''
}
