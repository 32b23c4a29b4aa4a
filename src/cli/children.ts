import { childScript } from '../main/paths.ts';
import type { StartChild } from '../main/processes/child.ts';
import { nodeChildren } from '../main/processes/node-child.ts';

export const startChild: StartChild = nodeChildren(childScript);
