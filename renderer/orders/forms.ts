import type { OrderForm } from '#shared/orders.ts';
import { useViewPart } from '../link/link.ts';

/** The forms that are in use. */
export function useOrderForms(): readonly OrderForm[] {
  return useViewPart('workstation', ({ settings }) => settings.singleOrderForm)
    ? ['single']
    : ['O', 'S', 'N'];
}
