import './prepare-libraries.ts';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.tsx';
import { CrashPage } from './shell/trouble.tsx';
import { connect } from './state/index.ts';

connect();
const root = createRoot(document.getElementById('root') as HTMLElement, {
  onUncaughtError(error) {
    console.error(error);
    root.render(<CrashPage error={error} />);
  },
});
root.render(<App />);
