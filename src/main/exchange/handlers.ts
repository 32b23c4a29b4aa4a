import type { Handlers } from '../../domain/contract/call.ts';
import type { exchangeCalls } from '../../domain/contract/exchange-calls.ts';
import type { ExchangePort } from './port.ts';

export function exchangeHandlers(_port: ExchangePort): Handlers<typeof exchangeCalls> {
  return {};
}
