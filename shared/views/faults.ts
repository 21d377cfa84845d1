import type { FaultKind } from '../state/equipment.ts';
import type { Tick } from '../units.ts';

/** The tabs of the ISDR manual's faults window. */
export const FAULT_GROUPS = ['devices', 'signals', 'sections', 'lines', 'crossings', 'general'] as const;
export type FaultGroup = (typeof FAULT_GROUPS)[number];

export interface FaultRow {
  id: string;
  post: string;
  address: string;
  group: FaultGroup;
  /** Those that last until they are ended, those of them that need no maintainer, and those that happen once. */
  lasting: FaultKind[];
  own: FaultKind[];
  once: FaultKind[];
}

export interface FaultsView {
  rate: number;
  /** By id, whatever is not sound or has a maintainer coming. */
  states: Record<string, { faults: FaultKind[]; trailed: boolean; miscounts: boolean; dueAt: Tick | null }>;
  engines: { train: string; post: string; failed: boolean; dueAt: Tick | null }[];
}
