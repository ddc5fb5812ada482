export interface Choice<Value extends string | number | boolean = string> {
  value: Value
  label: string
  /** Said in full, where the label is too short to stand alone. */
  title?: string
  /** The heading it stands under in a menu. */
  group?: string
}

export const columnChoices = (columns: { name: string }[]): Choice[] =>
  columns.map(({ name }) => ({ value: name, label: name }))
