// How stored values are written as cells, so that reading them back loses nothing.
export const DAY = 86_400_000

export const numberCell = (value: number) => (Number.isNaN(value) ? '' : String(value))

/** The fewest digits that give the same 32-bit float: 0.1, and not 0.10000000149. */
export function floatCell(value: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value)) return numberCell(value)
  let digits = 6
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++
  return String(Number(value.toPrecision(digits)))
}

/** From milliseconds since 1970. Midnight is left out. */
export function dateCell(time: number): string {
  const date = new Date(Math.round(time))
  if (Number.isNaN(date.getTime())) return numberCell(time)
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '')
    .replace('T', ' ')
}
