import './flights.css';

export { showFlightsOnPause } from './flight-actions.tsx';
export { FlightDialogs } from './flight-dialogs.tsx';
export { FlightsPanel } from './flights-panel.tsx';
