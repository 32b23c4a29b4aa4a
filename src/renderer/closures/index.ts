export { AirportClosures } from './airport-closures.tsx';
