import { config } from 'zod';

// zod compiles schemas with `new Function`, which the page's policy forbids. This must run before any schema is built.
config({ jitless: true });
