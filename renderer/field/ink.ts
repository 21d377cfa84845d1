export const DARK = {
  ground: '#12171a',
  wired: '#c3cad4',
  unwired: '#8d7b63',
  faint: '#39414d',
  name: '#c3cad4',
  quiet: '#8791a0',
  platform: '#4d5866',
  road: '#2e353e',
  blade: '#ffffff',
  vehicle: '#6f7a88',
  engine: '#2f7de1',
};

export type Ink = typeof DARK;

/** As on a signalling plan: wired track is black, and the rest grey. */
export const LIGHT: Ink = {
  ground: '#f2f1ea',
  wired: '#14171a',
  unwired: '#a5a8ab',
  faint: '#c9cbc6',
  name: '#20242a',
  quiet: '#5d646d',
  platform: '#c2c6c9',
  road: '#dcd9cd',
  blade: '#1f63c4',
  vehicle: '#858d97',
  engine: '#2f7de1',
};

export const RED = '#ff3b30';
