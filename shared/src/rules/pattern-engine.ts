/** Runs patterns in bounded time. It is passed in, so that the page loads it only for a form with a pattern. */
export interface PatternEngine {
  /** Why a pattern cannot be used, in plain words. */
  problem(pattern: string): string | undefined
  /** Whether the pattern matches anywhere in the text. */
  test(pattern: string, text: string): boolean | 'too long'
}
