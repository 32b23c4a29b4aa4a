import './prepare-libraries.ts';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.tsx';
import { connect } from './state/index.ts';

connect();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
