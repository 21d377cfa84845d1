import type { Xy } from '#shared/files/station.ts';
import type { ButtonFace } from '#shared/views/relay.ts';

/** The desk is drawn with cubes of this size, and then scaled. */
export const CUBE = 40;

export const PAINT = {
  cube: '#b4bcb2',
  field: '#c3c9bf',
  pointCube: '#93b892',
  seam: '#8c948b',
  frame: '#3b403c',
  track: '#4a504c',
  ink: '#14170f',
  unlit: '#23261f',
  chrome: '#e4e7e3',
  dial: '#f4f1e4',
  platform: '#8fa08d',
  plate: '#f6f2e2',
  warning: '#b81c14',
};

/** The head of a button: its highlight, and its body. */
export const HEADS: Record<ButtonFace['colour'], [string, string]> = {
  green: ['#7fe39c', '#12833a'],
  white: ['#ffffff', '#d5d5cc'],
  red: ['#ff8f86', '#c01a12'],
  yellow: ['#fff3a6', '#dcae00'],
  black: ['#777b7d', '#0d0e0f'],
};

export function placed([x, y]: Xy): { x: number; y: number } {
  return { x: x * CUBE, y: y * CUBE };
}
