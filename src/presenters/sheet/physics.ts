import { clamp } from '../../support/geometry.js';

/** How far, in pixels, a sheet can be pulled past its ends. */
export const OVERDRAG = 64;
export const FRAME_TIME = 1000 / 60;

/** Milliseconds of its release velocity that a flick coasts for. */
const COAST = 200;
const SPRING_FREQUENCY = 0.02;
const SPRING_DAMPING = 0.86;

/** Follows `value` one to one between the ends, and ever less beyond them. */
export function resist(value: number, min: number, max: number): number {
  const inside = clamp(value, min, max);
  const excess = (value - inside) / 2;
  return inside + (excess * OVERDRAG) / (Math.abs(excess) + OVERDRAG);
}

export const project = (position: number, velocity: number): number => position + velocity * COAST;

/** The index of the stop nearest to the position. */
export function nearest(stops: number[], position: number): number {
  const distances = stops.map((stop) => Math.abs(stop - position));
  return distances.indexOf(Math.min(...distances));
}

/** A damped spring's position at each frame, starting at `velocity` pixels a millisecond and ending exactly on `to`. */
export function springTrack(from: number, to: number, velocity: number): number[] {
  const decay = SPRING_FREQUENCY * SPRING_DAMPING;
  const swing = SPRING_FREQUENCY * Math.sqrt(1 - SPRING_DAMPING ** 2);
  const cosine = from - to;
  const sine = (velocity + decay * cosine) / swing;
  const track = [from];
  for (let time = FRAME_TIME; Math.hypot(cosine, sine) * Math.exp(-decay * time) > 0.5; time += FRAME_TIME) {
    track.push(to + Math.exp(-decay * time) * (cosine * Math.cos(swing * time) + sine * Math.sin(swing * time)));
  }
  return [...track, to];
}

/** The position after a share of a track's time. */
export function pointOnTrack(track: number[], progress: number): number {
  const frame = progress * (track.length - 1);
  const [from, to] = [track[Math.floor(frame)]!, track[Math.ceil(frame)]!];
  return from + (to - from) * (frame % 1);
}

/** The backdrop's strength at an extent: none up to `undimmed`, full from the next stop above that. */
export function dimming(extent: number, stops: number[], undimmed = 0): number {
  const full = Math.min(...stops.filter((stop) => stop > undimmed));
  return clamp((extent - undimmed) / (full - undimmed), 0, 1);
}
