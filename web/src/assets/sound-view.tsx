import type { StoredSound } from "@core/converter.js";
import { Play, Square } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { countOf } from "../format";
import { Button } from "../ui/button";

const columns = 600;
const fullScale = 32768;
/** Every browser takes a buffer at a rate between these. */
const [lowestRate, highestRate] = [8000, 96000];

/** A line for each column, from its lowest sample to its highest. */
function outlineOf(samples: Int16Array): string {
  return Array.from({ length: columns }, (_, column) => {
    const start = Math.floor((column * samples.length) / columns);
    const part = samples.subarray(start, Math.floor(((column + 1) * samples.length) / columns) + 1);
    const lowest = part.reduce((least, sample) => Math.min(least, sample));
    const highest = part.reduce((most, sample) => Math.max(most, sample));
    return `M${column} ${-highest - 128}V${128 - lowest}`;
  }).join("");
}

/** Gives what stops it. */
function play({ rate, samples }: StoredSound, ended: () => void): () => void {
  const context = new AudioContext();
  const sampleRate = Math.max(lowestRate, Math.min(rate, highestRate));
  const buffer = new AudioBuffer({ length: samples.length, sampleRate });
  buffer.getChannelData(0).set(Float32Array.from(samples, (sample) => sample / fullScale));
  const source = new AudioBufferSourceNode(context, { buffer, playbackRate: rate / sampleRate });
  source.onended = ended;
  source.connect(context.destination);
  source.start();
  return () => void context.close();
}

export function SoundView({ sound }: { sound: StoredSound }): JSX.Element {
  const { rate, samples } = sound;
  const [isPlaying, setPlaying] = useState(false);
  const outline = useMemo(() => outlineOf(samples), [samples]);
  useEffect(
    () => (isPlaying ? play(sound, () => setPlaying(false)) : undefined),
    [isPlaying, sound],
  );
  return (
    <section class="asset-view" aria-label="Sound file">
      <div class="asset-bar">
        <span class="asset-facts">
          {(samples.length / rate).toFixed(2)} s, {countOf(samples.length, "sample")} at {rate} Hz
        </span>
        <Button icon={isPlaying ? Square : Play} onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? "Stop the sound" : "Play the sound"}
        </Button>
      </div>
      <svg
        class="waveform"
        role="img"
        aria-label="Waveform"
        viewBox={`0 ${-fullScale} ${columns} ${2 * fullScale}`}
        preserveAspectRatio="none"
      >
        <path d={outline} />
      </svg>
    </section>
  );
}
