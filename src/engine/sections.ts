import { InvalidFormatError } from '../wire/errors.js';
import type { NumberArray } from './arrays.js';

export const ARRAY_TYPES = { u8: Uint8Array, u16: Uint16Array, u32: Uint32Array, f64: Float64Array };
export type ArrayType = keyof typeof ARRAY_TYPES;
type ArrayOf = { u8: Uint8Array; u16: Uint16Array; u32: Uint32Array; f64: Float64Array };

/** Named arrays on their way to or from a snapshot. */
export class Sections {
  constructor(
    readonly arrays = new Map<string, NumberArray>(),
    private readonly prefix = '',
  ) {}

  /** The same sections, with names relative to a folder. */
  within(folder: string | number): Sections {
    return new Sections(this.arrays, `${this.prefix}${folder}/`);
  }

  put(name: string, array: NumberArray): void {
    this.arrays.set(this.prefix + name, array);
  }

  putJson(name: string, value: unknown): void {
    this.put(name, new TextEncoder().encode(JSON.stringify(value)));
  }

  get<Type extends ArrayType>(name: string, ...types: Type[]): ArrayOf[Type] {
    const array = this.arrays.get(this.prefix + name);
    if (types.some((type) => array instanceof ARRAY_TYPES[type])) return array as ArrayOf[Type];
    throw new InvalidFormatError(
      `The snapshot is damaged: it lacks its ${this.prefix + name} section. Build it again.`,
    );
  }

  has(name: string): boolean {
    return this.arrays.has(this.prefix + name);
  }

  getJson<T>(name: string): T {
    return JSON.parse(new TextDecoder().decode(this.get(name, 'u8'))) as T;
  }
}
