import './flights.css';

export {
  askToAddFlight,
  askToDelay,
  askToEditFlight,
  changeFlights,
  duplicateFlights,
  showFlights,
} from './flight-actions.tsx';
export { FlightDialogs } from './flight-dialogs.tsx';
export { FlightsPanel } from './flights-panel.tsx';
