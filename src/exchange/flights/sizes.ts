export { SizeTable } from '../../domain/aircraft/size-table.ts';
