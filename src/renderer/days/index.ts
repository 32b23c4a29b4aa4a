import './days.css';

export { AirportTabs } from './airport-tabs.tsx';
export { DayStepper } from './day-stepper.tsx';
export { showAirport, useDayCommands } from './navigation.ts';
