/** Texts by code. Keeping both languages in one entry means that neither can be forgotten. */
export type Catalogue = Readonly<Record<string, readonly [polish: string, english: string]>>;
