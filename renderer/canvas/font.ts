export const CANVAS_FONT = 'Inter';
