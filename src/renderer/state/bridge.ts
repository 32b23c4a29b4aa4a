import type { Bridge } from '../../domain/contract/index.ts';
import { createHttpBridge } from './http-bridge.ts';
import { useApp } from './store.ts';

const desktop = (window as { apron?: Bridge }).apron;

export const bridge: Bridge = desktop ?? createHttpBridge((connection) => useApp.setState({ connection }));
