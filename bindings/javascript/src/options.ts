// Options come from JavaScript too, so their names and types are checked. The library checks their ranges.

import { RafterError, shown } from "./error.js";
import type { AnyFeature } from "./geojson.js";
import type { EdgeValues } from "./wire.js";

/** A value, or a function that gives it for each feature. `null` and `undefined` stand for the default. */
export type PerFeature<Value, Member> =
  Value | undefined | ((feature: Member, index: number) => Value | null | undefined);

export interface CommonOptions {
  /** Coordinates are WGS 84 degrees, longitude first, and lengths are metres. */
  lonLat?: boolean | undefined;
  /** Gets the error of each feature that is refused, in place of an exception. That feature's result is empty. */
  onInvalid?: ((error: RafterError) => void) | undefined;
}

export function badOption(name: string, wanted: string, found: unknown): RafterError {
  return new RafterError("invalid_argument", `${name} must be ${wanted}, but is ${shown(found)}`);
}

export function checkOptions(options: unknown, ownNames: readonly string[]): void {
  if (typeof options !== "object" || options === null) throw badOption("the options", "an object", options);
  const names = [...ownNames, "lonLat", "onInvalid"];
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new RafterError(
      "invalid_argument",
      `there is no option ${shown(unknown)}, only ${names.join(", ")}`,
    );
  }
  const { lonLat = false, onInvalid } = options as Record<string, unknown>;
  if (typeof lonLat !== "boolean") throw badOption("lonLat", "true or false", lonLat);
  if (onInvalid !== undefined && typeof onInvalid !== "function")
    throw badOption("onInvalid", "a function", onInvalid);
}

const isNumber = (value: unknown) => typeof value === "number";
const isFlag = (value: unknown) => typeof value === "boolean";

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.findIndex((item) => !isItem(item)) < 0;
}

function isEdgeValues(value: unknown): value is EdgeValues {
  return isNumber(value) || isListOf(value, isNumber) || isListOf(value, (list) => isListOf(list, isNumber));
}

/** The options as they hold for one feature. */
export class FeatureOptions<Name extends string> {
  readonly #given: Partial<Record<Name, unknown>>;
  readonly #feature: AnyFeature;
  readonly #index: number;

  constructor(given: Partial<Record<Name, unknown>>, feature: AnyFeature, index: number) {
    this.#given = given;
    this.#feature = feature;
    this.#index = index;
  }

  number(name: Name): number | undefined {
    return this.#read(name, isNumber, "a number");
  }

  flag(name: Name): boolean | undefined {
    return this.#read(name, isFlag, "true or false");
  }

  edgeValues(name: Name): EdgeValues | undefined {
    return this.#read(name, isEdgeValues, "a number, an array of numbers, or an array of those");
  }

  /** The place of the value among `choices`. */
  choice<Choice>(name: Name, choices: readonly Choice[], byDefault: Choice): number {
    const isChoice = (value: unknown): value is Choice => choices.some((choice) => choice === value);
    return choices.indexOf(this.#read(name, isChoice, `one of ${choices.join(", ")}`) ?? byDefault);
  }

  has(name: Name): boolean {
    return this.#valueOf(name) !== undefined;
  }

  #valueOf(name: Name): unknown {
    const given = this.#given[name];
    return (
      (typeof given === "function" ? given.call(undefined, this.#feature, this.#index) : given) ?? undefined
    );
  }

  #read<Value>(name: Name, fits: (value: unknown) => value is Value, wanted: string): Value | undefined {
    const value = this.#valueOf(name);
    if (value === undefined) return undefined;
    if (!fits(value)) throw badOption(name, wanted, value);
    return value;
  }
}
