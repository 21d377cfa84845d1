import type { Message } from '../message.ts';
import type { Sheet } from '../registers.ts';
import type { RegisterRow } from '../state/registers.ts';

export interface RegisterPage {
  id: string;
  post: string;
  sheet: Sheet;
  /** For the train register, a line to the page's neighbour. */
  line?: string;
  title: Message;
}

export interface RegistersView {
  automatic: boolean;
  pages: RegisterPage[];
  /** By serial number. */
  rows: Record<number, RegisterRow>;
}
