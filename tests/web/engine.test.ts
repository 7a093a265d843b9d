import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Builder } from "../../web/src/engine/builder";
import { InputQueue } from "../../web/src/engine/input-queue";
import { Pacer } from "../../web/src/engine/pacer";

describe("the pacer", () => {
  test.each([30, 60, 75, 144])("gives 50 frames a second on a %i Hz display", (rate) => {
    const pacer = new Pacer();
    let frames = 0;
    for (let tick = 0; tick <= rate * 10; tick++) {
      frames += pacer.due((tick * 1000) / rate, 50);
    }
    expect(frames).toBe(500);
  });

  test("does not make up the time that a tab was hidden", () => {
    const pacer = new Pacer();
    pacer.due(0, 50);
    expect(pacer.due(60_000, 50)).toBe(5);
    expect(pacer.due(60_020, 50)).toBe(1);
  });
});

test("a key stays down for at least one run of the machine", () => {
  const queue = new InputQueue();
  const [down, up] = ["keyDown", "keyUp"].map((kind) => ({ kind, code: "KeyA" }));
  for (const input of [down, up, down, up]) {
    queue.push(input);
  }
  expect([queue.take(), queue.take(), queue.take()]).toEqual([[down], [up, down], [up]]);
});

describe("the builder", () => {
  /** Its "project" is the number of milliseconds that the build takes. */
  class FakeWorker {
    isDead = false;

    async prepare() {}

    build(milliseconds) {
      return new Promise((resolve, reject) => {
        setTimeout(() => resolve({ succeeded: true, size: milliseconds }), milliseconds);
        this.reject = reject;
      });
    }

    terminate(reason) {
      this.isDead = true;
      this.reject(new Error(reason));
    }
  }

  let workers = [];
  let results = [];
  let builder = null;

  async function build(milliseconds, thenWait) {
    builder.build(milliseconds, (result, worker) => {
      results.push(result);
      return worker;
    });
    await vi.advanceTimersByTimeAsync(thenWait);
  }

  beforeEach(() => {
    vi.useFakeTimers();
    workers = [];
    results = [];
    builder = new Builder(() => workers[workers.push(new FakeWorker()) - 1]);
  });
  afterEach(() => vi.useRealTimers());

  test("answers only the latest request, in the same worker if that is quick", async () => {
    await build(50, 10);
    await build(51, 10);
    await build(52, 1000);
    expect(results.map(({ size }) => size)).toEqual([52]);
    expect(workers.map(({ isDead }) => isDead)).toEqual([false]);
  });

  test("replaces a worker whose slow build is superseded", async () => {
    await build(60_000, 10);
    await build(4, 10);
    await build(5, 1000);
    expect(results.map(({ size }) => size)).toEqual([5]);
    expect(workers.map(({ isDead }) => isDead)).toEqual([true, false]);
  });

  test("reports a death as a failed build, and goes on", async () => {
    await build(60_000, 10);
    workers[0].terminate("out of memory");
    await vi.advanceTimersByTimeAsync(0);
    await build(5, 10);
    expect(results).toMatchObject([
      { succeeded: false, diagnostics: [{ message: "the build was stopped: out of memory" }] },
      { succeeded: true },
    ]);
  });
});
