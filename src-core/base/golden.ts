// Multiples of the golden ratio, modulo 1, spread more evenly than those of any other number.
export const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2
/** The same around a circle, in radians. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))
