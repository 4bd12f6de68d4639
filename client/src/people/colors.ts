/** In the order of `--person-0` and so on. */
export const COLOR_NAMES = [
  'Rose',
  'Orange',
  'Gold',
  'Green',
  'Teal',
  'Blue',
  'Violet',
  'Plum',
  'Brown',
  'Slate',
]

/** A style that gives an element someone's colour as `--person`. */
export function colorStyle(color: number): Record<string, string> {
  return { '--person': `var(--person-${color})` }
}
