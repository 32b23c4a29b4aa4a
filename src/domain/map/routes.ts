import type { Geometry, Point } from './map-schema.ts';
import { distance, lengthOf, moved, offsetOf } from './plane.ts';
import { type RunwayEnd, runwayEnds } from './runway-ends.ts';
import { type Route, TaxiNetwork } from './taxi-network.ts';

/** Metres from the runway's end until an airliner is slow enough to turn off, or this share of a short runway. */
const LANDING_ROLL = 1500;
const LANDING_SHARE = 0.6;
/** A stand or a runway further than this from the taxiways is not served by them. */
const LONGEST_JOIN = 600;
/** How far from the centre line a node still lies on the runway. */
const ON_RUNWAY = 45;
/** Where an estimated route takes the parallel taxiway to be. */
const PARALLEL_OFFSET = 150;

export interface TaxiRoute extends Route {
  metres: number;
  /** The map has no taxiways for it. */
  isEstimate: boolean;
}

/** Where aircraft enter and leave a runway: a node of the network, if it has one there. */
interface Access {
  at: Point;
  node?: number;
}

const routesByGeometry = new WeakMap<Geometry, Routes>();

/** The ways between stands and runways. Each is the shortest, whatever other aircraft are doing. */
export class Routes {
  readonly ends: Map<string, RunwayEnd>;
  private readonly network: TaxiNetwork;
  private readonly accesses = new Map<RunwayEnd, { entry: Access; exit: Access }>();

  static on(geometry: Geometry): Routes {
    const routes = routesByGeometry.get(geometry) ?? new Routes(geometry);
    routesByGeometry.set(geometry, routes);
    return routes;
  }

  private constructor(geometry: Geometry) {
    this.ends = runwayEnds(geometry);
    this.network = new TaxiNetwork(geometry.taxiways);
  }

  /** From the runway's exit. */
  taxiIn(end: RunwayEnd, stand: Point): TaxiRoute {
    const { node, at } = this.accessTo(end).exit;
    const route = node !== undefined && this.serves(stand) ? this.network.route('from', node, stand) : undefined;
    return measured(route, () => squareRoute(end, stand, at).reverse());
  }

  taxiOut(stand: Point, end: RunwayEnd): TaxiRoute {
    const { node, at } = this.accessTo(end).entry;
    const route = node !== undefined && this.serves(stand) ? this.network.route('to', node, stand) : undefined;
    return measured(route, () => squareRoute(end, stand, at));
  }

  tow(from: Point, to: Point): TaxiRoute {
    return measured(this.serves(from) && this.serves(to) ? this.network.link(from, to) : undefined, () => [from, to]);
  }

  /** The nearest point of a taxiway, if one is near enough to serve a stand here. */
  join(stand: Point): Point | undefined {
    const join = this.network.join(stand);
    return join && distance(join, stand) <= LONGEST_JOIN ? join : undefined;
  }

  private serves(stand: Point): boolean {
    return this.join(stand) !== undefined;
  }

  private accessTo(end: RunwayEnd): { entry: Access; exit: Access } {
    const access = this.accesses.get(end) ?? { entry: this.accessNear(end.at), exit: this.exitFrom(end) };
    this.accesses.set(end, access);
    return access;
  }

  /** The first turning after the landing roll, or the last before it if there is no other. */
  private exitFrom({ at, heading, length }: RunwayEnd): Access {
    const { network } = this;
    const roll = Math.min(LANDING_ROLL, length * LANDING_SHARE);
    const turnings = network.connected
      .map((node) => ({ node, ...offsetOf(network.nodes[node], at, heading) }))
      .filter(({ ahead, right }) => Math.abs(right) <= ON_RUNWAY && ahead >= 0 && ahead <= length + ON_RUNWAY)
      .filter(({ node }) => network.meetsTaxiway(node))
      .sort((a, b) => a.ahead - b.ahead);
    const exit = turnings.find(({ ahead }) => ahead >= roll) ?? turnings.at(-1);
    return exit ? { node: exit.node, at: network.nodes[exit.node] } : this.accessNear(moved(at, heading, roll));
  }

  private accessNear(at: Point): Access {
    const node = this.network.nearestNode(at);
    const isNear = node !== undefined && distance(this.network.nodes[node], at) <= LONGEST_JOIN;
    return isNear ? { node, at: this.network.nodes[node] } : { at };
  }
}

function measured(route: Route | undefined, estimate: () => Point[]): TaxiRoute {
  const line = route?.line ?? estimate();
  return { line, metres: lengthOf(line), isWrongWay: route?.isWrongWay ?? false, isEstimate: !route };
}

/** Taxiways mostly run along a runway or square to it, so an estimate does too. */
function squareRoute({ heading }: RunwayEnd, stand: Point, onRunway: Point): Point[] {
  const { ahead, right } = offsetOf(stand, onRunway, heading);
  const aside = Math.sign(right) * Math.min(Math.abs(right), PARALLEL_OFFSET);
  return [stand, moved(onRunway, heading, ahead, aside), moved(onRunway, heading, 0, aside), onRunway];
}
