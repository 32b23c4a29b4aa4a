import type { ReactNode } from 'react';
import type { Headline } from '../../domain/reports/headlines.ts';
import { Badge } from '../ui/index.ts';

/** A signed difference, toned by whether it is for the better. Nothing for none. */
export function Change({
  by,
  write,
  isBetterHigher = false,
}: { by: number } & Pick<Headline, 'write' | 'isBetterHigher'>): ReactNode {
  if (by === 0) return null;
  return (
    <Badge tone={by > 0 === isBetterHigher ? 'good' : 'warning'}>{(by > 0 ? '+' : '−') + write(Math.abs(by))}</Badge>
  );
}
