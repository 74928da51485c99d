import { setTimeout as delay } from "node:timers/promises";

/** The longest that any one step may take, on a slow and busy machine. */
export const patienceMs = 60_000;

/** Repeats `check` until it stops throwing. When time runs out, its last error is the failure. */
export async function eventually<T>(check: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await delay(100);
    }
  }
}
