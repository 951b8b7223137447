// Requests and replies are flat lists of doubles, which native/wire.hpp reads and writes.

/** One number for all edges, one for each edge, or a list for each ring or line. */
export type EdgeValues = number | readonly number[] | readonly (readonly number[])[];

export type Request = readonly (number | boolean | Float64Array | readonly number[])[];

export function sizeOf(request: Request): number {
  return request.reduce<number>((size, item) => size + (typeof item === "object" ? item.length : 1), 0);
}

export function write(request: Request, target: Float64Array): void {
  let at = 0;
  for (const item of request) {
    if (typeof item === "object") {
      target.set(item, at);
      at += item.length;
    } else {
      target[at++] = Number(item);
    }
  }
}

export function optionalNumber(value: number | undefined): number[] {
  return value === undefined ? [0] : [1, value];
}

export function forEdges(values: EdgeValues | undefined): number[] {
  if (typeof values !== "object") return optionalNumber(values);
  if (!values.some(Array.isArray)) return [2, values.length, ...values.flat()];
  return [
    3,
    values.length,
    ...values.flatMap((list) => (typeof list === "number" ? [1, list] : [list.length, ...list])),
  ];
}

/** Reads the module's own memory, so nothing that it returns may be kept without a copy. */
export class Reply {
  readonly #numbers: Float64Array;
  #at = 0;

  constructor(numbers: Float64Array) {
    this.#numbers = numbers;
  }

  number(): number {
    const value = this.#numbers[this.#at++];
    if (value === undefined) throw new RangeError("the reply is too short");
    return value;
  }

  list<Item>(readItem: () => Item): Item[] {
    const items = new Array<Item>(this.number());
    for (let k = 0; k < items.length; ++k) items[k] = readItem();
    return items;
  }

  /** A list whose items have `width` numbers each. */
  table(width: number): Float64Array {
    const size = width * this.number();
    this.#at += size;
    return this.#numbers.subarray(this.#at - size, this.#at);
  }
}
