import type { Setting } from '../domain/importing.ts';
import { InputError } from '../domain/input-error.ts';

/** The files can be read in more than one way, or not as chosen. `setting` is the choice that settles it. */
export class Question extends InputError {
  readonly setting: Setting;

  constructor(setting: Setting, place: string, cause: string) {
    super([{ place, cause }]);
    this.setting = setting;
  }
}
