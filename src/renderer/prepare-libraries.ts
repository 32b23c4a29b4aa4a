// Imported before anything else, since both libraries act as soon as they are loaded.
import { config } from 'zod';

// zod compiles schemas with `new Function`, which the page's policy forbids.
config({ jitless: true });

// Under the POSIX locale Chromium reports "en-US@posix". uPlot passes that to Intl, which throws.
Object.defineProperty(navigator, 'language', { value: navigator.language.replace(/@.*/, '') });
