// AssemblyScript. Every kernel takes (from, to, out, …): a range of rows and a zeroed area of its
// own, for sums (as f64) and then scratch. None allocates, so threads can share one memory.
export * from './edges'
export * from './forces'
export * from './gibbs'
export * from './jacobi'
export * from './layers'
export * from './mixture'
export * from './multilevel'
export * from './numbered'
export * from './pairs'
export * from './panels'
export * from './sparse'

/** For ../heap.ts, and no kernel. */
export function clear(start: usize, bytes: usize): void {
  memory.fill(start, 0, bytes)
}
