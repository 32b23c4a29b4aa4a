import './flights.css';

export { showFlights } from './flight-actions.tsx';
export { FlightDialogs } from './flight-dialogs.tsx';
export { FlightsPanel } from './flights-panel.tsx';
