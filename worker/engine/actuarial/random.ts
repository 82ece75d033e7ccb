import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A stream of draws from the uniform distribution on (0, 1), both ends excluded. */
export class UniformStream {
  readonly #generator: { next(): number };

  /** The generator is Blackman and Vigna's xoroshiro128+. It jumps once, so that nearby seeds give unrelated streams. */
  constructor(seed: number) {
    const generator = xoroshiro128plus(seed);
    generator.jump();
    this.#generator = generator;
  }

  next(): number {
    return ((this.#generator.next() >>> 0) + 0.5) / 2 ** 32;
  }
}
