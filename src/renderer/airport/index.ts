import './airport.css';

export { AirportDialogs } from './airport-dialogs.tsx';
export { AirportPage } from './airport-page.tsx';
