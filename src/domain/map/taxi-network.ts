import FlatQueue from 'flatqueue';
import type { Point, Taxiway } from './map-schema.ts';
import { distance, type Segment, SegmentIndex, segmentsOf } from './plane.ts';

/** What a metre against a one-way edge counts for, so that a route takes one only where nothing else leads. */
const WRONG_WAY_WEIGHT = 1000;

interface Edge extends Segment {
  from: number;
  to: number;
  kind: Taxiway['kind'];
}

export interface Route {
  line: Point[];
  /** It goes against a one-way edge, there being no other way. */
  isWrongWay: boolean;
}

/** Shortest paths between one node and all others. */
interface PathTree {
  cost: Float64Array;
  /** By node, the edge that leads towards the root. */
  via: (Edge | undefined)[];
}

/** Outward from a node, or inward to it. One-way edges make the two differ. */
export type Direction = 'from' | 'to';

/** The largest connected part of the taxiways and runways, as a graph. */
export class TaxiNetwork {
  readonly nodes: Point[] = [];
  private readonly edgesAt: Edge[][] = [];
  private readonly taxiways: SegmentIndex<Edge>;
  private readonly trees = new Map<string, PathTree>();
  /** Indexes into `nodes`. */
  readonly connected: number[];

  constructor(taxiways: readonly Taxiway[]) {
    const numbers = new Map<string, number>();
    const nodeAt = (point: Point): number => {
      const key = point.join();
      const node = numbers.get(key) ?? this.nodes.push(point) - 1;
      numbers.set(key, node);
      this.edgesAt[node] ??= [];
      return node;
    };
    const edges = taxiways.flatMap(({ line, kind }) =>
      segmentsOf(line).map(({ a, b }): Edge => ({ a, b, kind, from: nodeAt(a), to: nodeAt(b) })),
    );
    for (const edge of edges) for (const node of [edge.from, edge.to]) this.edgesAt[node].push(edge);
    this.connected = this.largestComponent();
    const kept = new Set(this.connected);
    this.taxiways = new SegmentIndex(edges.filter(({ from, kind }) => kept.has(from) && kind !== 'runway'));
  }

  /** Where a stand joins the network: the nearest point of the nearest taxiway. */
  join(point: Point): Point | undefined {
    return this.taxiways.nearest(point)?.at;
  }

  nearestNode(point: Point): number | undefined {
    const away = (node: number): number => distance(this.nodes[node], point);
    return this.connected.reduce((best, node) => (away(node) < away(best) ? node : best), this.connected[0]);
  }

  meetsTaxiway(node: number): boolean {
    return this.edgesAt[node].some(({ kind }) => kind !== 'runway');
  }

  /** Between a node and a stand. Many stands share a node, so its paths are kept. */
  route(direction: Direction, node: number, stand: Point): Route | undefined {
    const key = `${direction} ${node}`;
    const tree = this.trees.get(key) ?? this.search(direction, [[node, 0]]);
    this.trees.set(key, tree);
    return this.trace(direction, tree, stand);
  }

  /** From one stand to another. */
  link(from: Point, to: Point): Route | undefined {
    const [start, finish] = [this.taxiways.nearest(from), this.taxiways.nearest(to)];
    if (!start || !finish) return undefined;
    const { item: edge, at } = start;
    if (edge === finish.item) return { line: [from, at, finish.at, to], isWrongWay: false };
    const roots = [edge.from, edge.to].map((node): [number, number] => [node, this.costAlong(edge, at, node, 'from')]);
    const route = this.trace('from', this.search('from', roots), to);
    return route && { ...route, line: [from, at, ...route.line] };
  }

  /** The cost between a point on the edge and one of its nodes: from the point, or to it. */
  private costAlong(edge: Edge, point: Point, node: number, direction: Direction): number {
    return distance(point, this.nodes[node]) * (isWrongWay(edge, node, direction) ? WRONG_WAY_WEIGHT : 1);
  }

  /** Dijkstra's algorithm. */
  private search(direction: Direction, roots: [node: number, cost: number][]): PathTree {
    const tree: PathTree = { cost: new Float64Array(this.nodes.length).fill(Infinity), via: [] };
    const queue = new FlatQueue<number>();
    for (const [node, cost] of roots) {
      tree.cost[node] = cost;
      queue.push(node, cost);
    }
    for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
      for (const edge of this.edgesAt[node]) {
        const next = otherEnd(edge, node);
        const cost = tree.cost[node] + this.costAlong(edge, this.nodes[node], next, direction);
        if (cost >= tree.cost[next]) continue;
        tree.cost[next] = cost;
        tree.via[next] = edge;
        queue.push(next, cost);
      }
    }
    return tree;
  }

  private trace(direction: Direction, tree: PathTree, stand: Point): Route | undefined {
    const joined = this.taxiways.nearest(stand);
    if (!joined) return undefined;
    const { item: last, at } = joined;
    const back = direction === 'from' ? 'to' : 'from';
    const costVia = (node: number): number => tree.cost[node] + this.costAlong(last, at, node, back);
    let node = costVia(last.from) <= costVia(last.to) ? last.from : last.to;
    const route = { line: [stand, at, this.nodes[node]], isWrongWay: false };
    for (let edge = tree.via[node]; edge; edge = tree.via[node]) {
      route.isWrongWay ||= isWrongWay(edge, node, direction);
      node = otherEnd(edge, node);
      route.line.push(this.nodes[node]);
    }
    if (direction === 'from') route.line.reverse();
    return route;
  }

  private largestComponent(): number[] {
    const seen = new Set<number>();
    let largest = { nodes: new Set<number>(), length: 0 };
    for (const start of this.nodes.keys()) {
      if (seen.has(start)) continue;
      const component = { nodes: new Set([start]), length: 0 };
      for (const node of component.nodes) {
        seen.add(node);
        for (const edge of this.edgesAt[node]) {
          component.nodes.add(otherEnd(edge, node));
          if (edge.kind !== 'runway') component.length += distance(edge.a, edge.b);
        }
      }
      if (component.length > largest.length) largest = component;
    }
    return [...largest.nodes];
  }
}

function otherEnd({ from, to }: Edge, node: number): number {
  return node === from ? to : from;
}

/** Whether the edge forbids going on to the node (`from`), or coming from it (`to`). */
function isWrongWay(edge: Edge, node: number, direction: Direction): boolean {
  return edge.kind === 'oneWay' && (node === edge.to) !== (direction === 'from');
}
