import { z } from 'zod';

// Zod would test whether it may compile code, which the content security policy forbids. This must run before any schema is made.
z.config({ jitless: true });
