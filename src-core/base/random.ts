/** A seeded generator (sfc32), passed to whatever draws, so that a seed fixes a whole run. */
export class Random {
  private a = 0x9e3779b9
  private b = 0x243f6a88
  private c: number
  private counter = 1

  constructor(seed: number) {
    this.c = seed | 0
    for (let i = 0; i < 15; i++) this.next()
  }

  /** A generator of its own for each name. */
  static named(seed: number, name: string): Random {
    return new Random(
      [...name].reduce(
        (hash, letter) => Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193),
        seed,
      ),
    )
  }

  /** Uniform on [0, 1). */
  next(): number {
    const result = (this.a + this.b + this.counter) | 0
    this.counter = (this.counter + 1) | 0
    this.a = this.b ^ (this.b >>> 9)
    this.b = (this.c + (this.c << 3)) | 0
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0
    return (result >>> 0) / 2 ** 32
  }

  /** Uniform on 0…size − 1. */
  below(size: number): number {
    return Math.floor(this.next() * size)
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next())
  }

  shuffle<Items extends { length: number; [index: number]: number }>(items: Items): Items {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1)
      const held = items[i]
      items[i] = items[j]
      items[j] = held
    }
    return items
  }

  /** An independent generator, so that one step's draws cannot shift another's. */
  fork(): Random {
    return new Random(this.below(2 ** 32))
  }
}
