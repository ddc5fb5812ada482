export type Shape = 'spherical' | 'diagonal' | 'full'

/** A constraint on a mixture's covariances. In mclust's names: EII, VII, EEI, VVI, EEE and VVV. */
export interface Family {
  name: string
  shape: Shape
  shared: boolean
}

export const FAMILIES: Family[] = (['spherical', 'diagonal', 'full'] as const).flatMap((shape) => [
  { name: `${shape}, shared`, shape, shared: true },
  { name: `${shape}, varying`, shape, shared: false },
])

/** How many second moments a component of this shape needs: a packed triangle, or its diagonal. */
export function momentCount(shape: Shape, dimension: number): number {
  return shape === 'full' ? (dimension * (dimension + 1)) / 2 : dimension
}

export function parameterCount({ shape, shared }: Family, count: number, dimension: number) {
  const perCovariance = shape === 'spherical' ? 1 : momentCount(shape, dimension)
  return count - 1 + count * dimension + (shared ? 1 : count) * perCovariance
}
