const WORDS =
  `the of and to in is that it for was on are as with they at be this from have or by one had not but
what all were when we there can an your which their said if do will each about how up out them then many some so
these would other into has more two like see time could no make than first been its who now people made over did
down only way find use may long little very after called just where most know server outage customer vendor report
database network release access policy backup review incident owner deadline request impact cause minutes team`.split(
    /\s+/,
  )

/** Always the same text, of common words in no order, so that it packs about as well as writing does. */
export function prose(length: number): string {
  let text = ''
  for (let seed = 1; text.length < length;) {
    seed = (seed * 48_271) % 2_147_483_647
    text += `${WORDS[seed % WORDS.length]} `
  }
  return text.slice(0, length)
}
