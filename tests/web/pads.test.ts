import { afterEach, expect, test, vi } from "vitest";
import { Pads } from "../../web/src/engine/pads";

afterEach(() => vi.unstubAllGlobals());

function padsWith(gamepads) {
  vi.stubGlobal("navigator", { getGamepads: () => gamepads });
  const sent = [];
  return { sent, pads: new Pads((pad, buttons) => sent.push([pad, buttons])) };
}

test("a button stays down until the last key that holds it is let go", () => {
  const { pads, sent } = padsWith([]);
  pads.hold("ShiftLeft", ["select"]);
  pads.hold("ShiftRight", ["select"]);
  pads.hold("ShiftLeft", []);
  expect(sent).toEqual([[0, 1 << 10]]);
  pads.hold("ShiftRight", []);
  expect(sent.at(-1)).toEqual([0, 0]);
});

test("real pads are read in order, and the first is joined with the keys", () => {
  const stickLeft = { buttons: [], axes: [-0.9, 0.2] };
  const southButton = { buttons: [{ pressed: true }], axes: [] };
  const { pads, sent } = padsWith([null, stickLeft, southButton]);
  pads.hold("ArrowUp", ["up"]);
  pads.update(2);
  expect(sent).toEqual([
    [0, 0b101],
    [1, 0b10000],
  ]);
});

test("the keys work where a page's policy forbids real pads", () => {
  const { pads, sent } = padsWith([]);
  navigator.getGamepads = () => {
    throw new DOMException("Disallowed by permissions policy", "SecurityError");
  };
  pads.hold("ArrowUp", ["up"]);
  expect(sent).toEqual([[0, 1]]);
});
