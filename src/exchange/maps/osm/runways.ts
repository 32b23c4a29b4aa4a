import type { Point, Strip } from '../../../domain/map/map-schema.ts';
import { distance, headingTo, moved, offsetOf, rounded, segmentsOf, turn } from '../../../domain/map/plane.ts';
import { endsNamedIn } from '../../../domain/map/runway-ends.ts';
import { type Feature, metresIn } from './features.ts';

/** In metres: how far a piece may lie beside a runway's centre line, and beyond its end. */
const BESIDE = 30;
const BEYOND = 200;
/** Anything shorter, on its own, is a helipad or a model strip. */
const SHORTEST = 200;

interface Piece {
  from: Point;
  to: Point;
  width?: number;
  names: string[];
}

/** A runway is often several ways: displaced thresholds, a bridge, an area around the centre line. */
export function stripsOf(features: readonly Feature[]): Strip[] {
  const pieces = features
    .filter(({ line, tags }) => line.length > 1 && !/^(blast_pad|stopway|overrun)$/.test(tags.get('runway') ?? ''))
    .map(pieceOf)
    .sort((a, b) => distance(b.from, b.to) - distance(a.from, a.to));
  const whole: Piece[] = [];
  const rest = new Set(pieces);
  for (const longest of rest) {
    rest.delete(longest);
    let runway = longest;
    for (let next = sequel(runway, rest); next; next = sequel(runway, rest)) {
      rest.delete(next);
      runway = extended(runway, next);
    }
    whole.push(runway);
  }
  return whole.filter(({ from, to }) => distance(from, to) >= SHORTEST).map(stripOf);
}

function pieceOf({ line, area, tags }: Feature): Piece {
  const names = endsNamedIn(tags.get('ref') ?? '');
  const piece = { names: names.length > 0 ? names : endsInName(tags.get('name')), width: metresIn(tags.get('width')) };
  if (!area) return { ...piece, from: line[0], to: line[line.length - 1] };
  const side = segmentsOf(line).reduce((a, b) => (distance(a.a, a.b) >= distance(b.a, b.b) ? a : b));
  const heading = headingTo(side.a, side.b);
  const offsets = line.map((point) => offsetOf(point, side.a, heading));
  const range = (key: 'ahead' | 'right'): number[] => {
    const sorted = offsets.map((offset) => offset[key]).sort((a, b) => a - b);
    return [sorted[0], sorted[sorted.length - 1]];
  };
  const [left, right] = range('right');
  const [from, to] = range('ahead').map((ahead) => rounded(moved(side.a, heading, ahead, (left + right) / 2)));
  return { ...piece, from, to, width: piece.width ?? right - left };
}

/** "Runway 2" is a name and not a bearing, so a name counts only if it has both ends. */
function endsInName(name = ''): string[] {
  const ends = endsNamedIn(name);
  return ends.length === 2 ? ends : [];
}

function sequel({ from, to }: Piece, pieces: Iterable<Piece>): Piece | undefined {
  const [heading, length] = [headingTo(from, to), distance(from, to)];
  return [...pieces].find((piece) => {
    const [a, b] = [piece.from, piece.to].map((point) => offsetOf(point, from, heading));
    const isInLine = Math.max(Math.abs(a.right), Math.abs(b.right)) <= BESIDE;
    return isInLine && Math.max(a.ahead, b.ahead) >= -BEYOND && Math.min(a.ahead, b.ahead) <= length + BEYOND;
  });
}

function extended(runway: Piece, piece: Piece): Piece {
  const heading = headingTo(runway.from, runway.to);
  const ahead = (point: Point): number => offsetOf(point, runway.from, heading).ahead;
  const [from, , , to] = [runway.from, runway.to, piece.from, piece.to].sort((a, b) => ahead(a) - ahead(b));
  return { from, to, width: runway.width ?? piece.width, names: [...runway.names, ...piece.names] };
}

/** A way may be drawn in either direction, so each end takes the number that suits its heading. */
function stripOf({ from, to, width = 0, names }: Piece): Strip {
  const end = (at: Point, far: Point): Strip['ends'][0] => {
    const suits = (name: string): boolean => Math.abs(turn(Number.parseInt(name, 10) * 10, headingTo(at, far))) < 90;
    return { name: names.find(suits) ?? '', at };
  };
  return { ends: [end(from, to), end(to, from)], width };
}
