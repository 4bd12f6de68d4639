const SPACE = /[ \t\r\n]*/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const PLAIN_RUN = /[ !#-[\]-\uffff]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

/**
 * Where a text stops being JSON, and what belongs there.
 * Engines word this differently, and for the most common mistakes V8 gives no position.
 */
export function findJsonMistake(text: string): { at: number; expected: string } {
  let at = 0
  const closers: string[] = []

  function skip(expression: RegExp): boolean {
    expression.lastIndex = at
    const found = expression.test(text)
    if (found) at = expression.lastIndex
    return found
  }

  function eat(character: string): boolean {
    if (text.charCodeAt(at) <= 32) skip(SPACE)
    const found = text[at] === character
    if (found) at++
    return found
  }

  function restOfString(): string | undefined {
    do skip(PLAIN_RUN)
    while (skip(ESCAPE))
    if (text[at] === '\\') return 'a second backslash, or an escape such as \\n'
    return text[at] === '"' && eat('"') ? undefined : 'a closing double quote'
  }

  function name(): string | undefined {
    if (!eat('"')) return 'a property name in double quotes'
    return restOfString() ?? (eat(':') ? undefined : 'a colon')
  }

  /** Reads one value, or only up to the first value inside it. */
  function value(): string | undefined {
    for (;;) {
      const closer = eat('{') ? '}' : eat('[') ? ']' : undefined
      if (!closer) return eat('"') ? restOfString() : skip(SCALAR) ? undefined : 'a value'
      if (eat(closer)) return undefined
      closers.push(closer)
      const expected = closer === '}' ? name() : undefined
      if (expected) return expected
    }
  }

  function upToNextValue(): string | undefined {
    let closer = closers.at(-1)
    while (closer && eat(closer)) {
      closers.pop()
      closer = closers.at(-1)
    }
    if (!closer) return skip(SPACE) ? 'the end of the text' : undefined
    if (!eat(',')) return `a comma or ${closer}`
    return closer === '}' ? name() : undefined
  }

  for (;;) {
    const expected = value() ?? upToNextValue()
    if (expected) return { at, expected }
  }
}
