import { RafterError } from "rafter-skeleton";

export function refusalOf(call: () => unknown): RafterError {
  try {
    call();
  } catch (error) {
    if (error instanceof RafterError) return error;
    throw error;
  }
  throw new Error("the call was not refused");
}
