import './stand-rules.css';

export { StandRuleList, StandRulesPanel } from './rule-list.tsx';
