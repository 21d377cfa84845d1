import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchema, SCHEMA_NAMES } from '#shared/files/schemas.ts';

// Writes the published JSON Schemas. A test fails when they are out of date.

const folder = join(import.meta.dirname, '..', 'schemas');
mkdirSync(folder, { recursive: true });
for (const name of SCHEMA_NAMES) writeFileSync(join(folder, `${name}.schema.json`), jsonSchema(name));
