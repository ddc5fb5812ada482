/** Deflate expands at most about a thousandfold, so a piece never inflates past 17 MB. */
const PIECE_BYTES = 1 << 14

export interface Inflater {
  ondata: (chunk: Uint8Array<ArrayBuffer>, isLast: boolean) => void
  push(piece: Uint8Array, isLast: boolean): void
}

/** Pulls from one of fflate's streams, which push. */
export function* inflate(
  packed: Iterable<Uint8Array>,
  inflater: Inflater,
  damaged: () => Error,
): Iterable<Uint8Array> {
  const ready: Uint8Array[] = []
  const listener = inflater.ondata
  inflater.ondata = (chunk, isLast) => {
    listener?.(chunk, isLast)
    ready.push(chunk)
  }
  function push(piece: Uint8Array, isLast: boolean): Uint8Array[] {
    try {
      inflater.push(piece, isLast)
    } catch {
      throw damaged()
    }
    return ready.splice(0)
  }
  // The last piece is held back, to be pushed as the last.
  let held: Uint8Array | undefined
  for (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      if (held) yield* push(held, false)
      held = new Uint8Array(chunk.subarray(at, at + PIECE_BYTES))
    }
  }
  yield* push(held ?? new Uint8Array(0), true)
}
