import './exchange.css';

export { ExchangeDialogs } from './exchange-dialogs.tsx';
