import { setTimeout as delay } from "node:timers/promises";

/** The longest that any one step may take, on a slow and busy machine. */
export const patienceMs = 60_000;

/** How long to wait for the effect of a key or a click, before taking it for lost. */
export const gestureMs = 8_000;

/** Repeats `check` until it stops throwing. When time runs out, its last error is the failure. */
export async function eventually<T>(check: () => Promise<T>, limitMs = patienceMs): Promise<T> {
  const deadline = Date.now() + limitMs;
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

/**
 * Makes a gesture until `check` passes. VS Code silently drops a request for actions, a hover or a definition when
 * its own background work overtakes it, whatever the server answers, and a person then presses the key again.
 */
export async function insist<T>(gesture: () => Promise<void>, check: () => Promise<T>): Promise<T> {
  let made = false;
  return eventually(async () => {
    // The last gesture may only have been slow, and cannot be made again once it has had its effect.
    const late = made ? await check().then((result) => ({ result }), ignore) : undefined;
    if (late) {
      return late.result;
    }
    made = true;
    await gesture();
    return eventually(check, gestureMs);
  });
}

function ignore(): undefined {
  return undefined;
}
